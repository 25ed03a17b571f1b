package org.pointflux.solver.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Operators;

/**
 * Opens the throats that were plugged while the cells were made. The boundary faces on the two sides of a plug become edges between
 * their cells, so the throat carries what its true width allows.
 */
public final class PlugRemoval {
    /** A cell's share of a plug's boundary face. */
    private record Piece(Cell cell, Cell.Facet facet) {}

    private PlugRemoval() {}

    /** The operators without the boundaries of some names. This is collective. */
    public static Operators apply(Operators operators, Set<String> plugs, Context context) {
        List<Face> faces = operators.cloud().faces();
        IntPredicate isPlug = face -> plugs.contains(faces.get(face).boundary());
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
        pieces.values().forEach(plug -> open(plug, anyWall));
        return patch.operators(context);
    }

    /** Turns every piece into an edge to one of the cells. What is left of that cell's sum is the wall that the plug covered. */
    private static void open(List<Piece> plug, int anyWall) {
        Cell hub = plug.stream()
                .max(Comparator.<Piece, Boolean>comparing(
                                piece -> !piece.cell().walls.isEmpty())
                        .thenComparingDouble(piece -> Cell.rounded(piece.facet().size())))
                .orElseThrow()
                .cell();
        for (Piece piece : plug) {
            Cell cell = piece.cell();
            if (cell.id != hub.id) {
                cell.join(hub, cell.neighbours.merge(hub, piece.facet(), Cell.Facet::plus));
            }
        }
        Cell.Facet covered =
                plug.stream().map(Piece::facet).reduce(Cell.Facet::plus).orElseThrow();
        int wall = hub.walls.entrySet().stream()
                .max(Comparator.comparingDouble(
                        entry -> Cell.rounded(entry.getValue().size())))
                .map(Map.Entry::getKey)
                .orElse(anyWall);
        if (covered.size() > 0) {
            hub.walls.merge(wall, covered, Cell.Facet::plus);
        }
    }
}
