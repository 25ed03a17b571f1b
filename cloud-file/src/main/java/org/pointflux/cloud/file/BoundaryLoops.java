package org.pointflux.cloud.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.Outlines;

/** Joins the segments of a plane boundary, given in any order, into closed loops. */
final class BoundaryLoops {
    private record Piece(int to, String name) {}

    private final Path path;
    private final DistinctPoints points;
    private final NavigableMap<Integer, List<Piece>> pieces = new TreeMap<>();

    BoundaryLoops(Path path, DistinctPoints points) {
        this.path = path;
        this.points = points;
    }

    void join(int a, int b, String name) {
        pieces.computeIfAbsent(a, point -> new ArrayList<>()).add(new Piece(b, name));
        pieces.computeIfAbsent(b, point -> new ArrayList<>()).add(new Piece(a, name));
    }

    Shape outline() {
        pieces.forEach((point, own) -> {
            if (own.size() != 2) {
                throw new InputException(path + ": the boundary " + (own.size() < 2 ? "breaks off" : "touches itself")
                        + " at " + Messages.place(points.cloud.position(point)) + ".");
            }
        });
        try {
            Outlines outlines = new Outlines();
            while (!pieces.isEmpty()) {
                List<double[]> vertices = new ArrayList<>();
                List<String> names = new ArrayList<>();
                int before = -1;
                int at = pieces.firstKey();
                for (List<Piece> own = pieces.remove(at); own != null; own = pieces.remove(at)) {
                    Piece onward = own.get(own.get(0).to() == before ? 1 : 0);
                    vertices.add(points.cloud.position(at));
                    names.add(onward.name());
                    before = at;
                    at = onward.to();
                }
                outlines.add(vertices, names);
            }
            return outlines.build();
        } catch (InputException e) {
            throw new InputException(path + ": " + e.getMessage(), e);
        }
    }
}
