package org.pointflux.solver.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Operators;

/**
 * Opens the throats that were plugged while the cells were made. The boundary faces on the two sides of a plug become edges between
 * their cells, so the throat carries what its true width allows.
 */
public final class PlugRemoval {
    /** A wall is flat against a plug's end if the cosine between their normals exceeds this. */
    private static final double PARALLEL = 1 - 1e-9;

    /** What is left of a plug, as a fraction of its thickness, if both its walls are flat. */
    private static final double ROUND_OFF = 1e-9;

    /** A cell's share of a plug's boundary face. */
    private record Piece(Cell cell, Cell.Facet facet) {}

    private PlugRemoval() {}

    /**
     * The operators without their plugs. This is collective.
     *
     * @param plugs by the name of each plug's boundary, the area vector of a flat wall's piece under one of its ends
     */
    public static Operators apply(Operators operators, Map<String, double[]> plugs, Context context) {
        List<Face> faces = operators.cloud().faces();
        IntPredicate isPlug = face -> plugs.containsKey(faces.get(face).boundary());
        boolean[] plugged = new boolean[operators.cloud().size()];
        IntStream.range(0, faces.size())
                .filter(isPlug)
                .forEach(face -> plugged[faces.get(face).point()] = true);
        CellPatch patch = new CellPatch(operators, point -> plugged[point]);
        Map<String, List<Piece>> pieces = new TreeMap<>();
        for (Cell cell : patch.cells()) {
            cell.walls.forEach((face, facet) -> {
                if (isPlug.test(face)) {
                    pieces.computeIfAbsent(faces.get(face).boundary(), name -> new ArrayList<>())
                            .add(new Piece(cell, facet));
                }
            });
            cell.walls.keySet().removeIf(isPlug::test);
        }
        int anyWall = IntStream.range(0, faces.size())
                .filter(isPlug.negate())
                .findFirst()
                .orElseThrow();
        pieces.forEach(
                (name, plug) -> restoreWalls(open(plug), plug, Objects.requireNonNull(plugs.get(name)), anyWall));
        return patch.operators(context);
    }

    /** Turns every piece into an edge to one of the cells, and returns that hub. */
    private static Cell open(List<Piece> plug) {
        Cell hub = plug.stream()
                .max(Comparator.comparingDouble(
                        piece -> Cell.rounded(piece.facet().size())))
                .orElseThrow()
                .cell();
        for (Piece piece : plug) {
            Cell cell = piece.cell();
            if (cell.id != hub.id) {
                cell.widen(hub, piece.facet());
            }
        }
        return hub;
    }

    /**
     * Gives the hub the pieces of wall that the plug covered, which close it again. A flat wall gets back exactly what it lost, so
     * that a periodic side still matches its partner. The other wall gets the rest.
     */
    private static void restoreWalls(Cell hub, List<Piece> plug, double[] footprint, int anyWall) {
        Cell.Facet rest =
                plug.stream().map(Piece::facet).reduce(Cell.Facet::plus).orElseThrow();
        NavigableMap<Integer, Cell.Facet> walls = new TreeMap<>();
        plug.forEach(piece -> walls.putAll(piece.cell().walls));
        for (int sign : new int[] {1, -1}) {
            Cell.Facet lost = new Cell.Facet(footprint, rest.centre()).times(sign);
            Predicate<Cell.Facet> isFlat =
                    wall -> Cell.dot(wall.area(), lost.area()) > PARALLEL * wall.size() * lost.size();
            Optional<Map.Entry<Integer, Cell.Facet>> flat = walls.entrySet().stream()
                    .filter(entry -> isFlat.test(entry.getValue()))
                    .findFirst();
            if (flat.isPresent()) {
                Cell.Facet wall = flat.get().getValue();
                Cell.Facet restored = wall.times(lost.size() / wall.size());
                hub.walls.merge(flat.get().getKey(), restored, Cell.Facet::plus);
                rest = rest.plus(restored.times(-1));
                walls.values().removeIf(isFlat);
            }
        }
        if (rest.size() > ROUND_OFF * Math.sqrt(Cell.dot(footprint, footprint))) {
            hub.walls.merge(walls.isEmpty() ? anyWall : walls.firstKey(), rest, Cell.Facet::plus);
        }
    }
}
