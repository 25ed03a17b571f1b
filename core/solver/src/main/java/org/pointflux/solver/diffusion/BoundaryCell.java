package org.pointflux.solver.diffusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.layout.EdgeList;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileFace;

/**
 * The edges of a boundary point's cell, which say how it is joined to its image in a plane of symmetry or on a periodic side.
 *
 * <p>The image lies at the same place, so no difference between the two gives a gradient. The flux between them comes from
 * their mean gradient, and from a penalty on their jump that is as strong as half their edges.
 */
final class BoundaryCell {
    final int slot;

    /** The factor that turns the jump to the image into a gradient. */
    final double penalty;

    private final int row;
    private final boolean periodic;

    /** For each edge, the row at its other end, and its area over its distance. */
    private final int[] neighbours;

    private final double[] conductances;

    /** The sum of conductance times the vector along each edge. It is minus the boundary faces' area vector. */
    private final double[] moment;

    private final double area;

    private BoundaryCell(List<TileFace> faces, List<Integer> edges, EdgeList list, EdgeSpans spans) {
        slot = faces.get(0).slot;
        row = faces.get(0).row;
        periodic = faces.stream().anyMatch(face -> face.partnerSlot >= 0);
        neighbours =
                edges.stream().mapToInt(e -> list.left[e] + list.right[e] - row).toArray();
        conductances = edges.stream()
                .mapToDouble(e -> list.area(e) * spans.table.get(EdgeSpans.INVERSE_DISTANCE, list.places[e]))
                .toArray();
        moment = new double[list.dimension()];
        for (int n = 0; n < conductances.length; n++) {
            int e = edges.get(n);
            FaceFlux.addAlong(list.vector(e), list.left[e] == row ? conductances[n] : -conductances[n], moment);
        }
        area = faces.stream().mapToDouble(face -> face.weight).sorted().sum();
        penalty = area > 0 ? 0.5 * Arrays.stream(conductances).sum() / area : 0;
    }

    /** The cells of a tile's boundary points. */
    static BoundaryCell[] of(Tile tile, EdgeList list, EdgeSpans spans) {
        Map<Integer, List<TileFace>> faces = Stream.of(tile.faces)
                .collect(Collectors.groupingBy(face -> face.row, TreeMap::new, Collectors.toList()));
        Map<Integer, List<Integer>> edges = new HashMap<>();
        faces.keySet().forEach(row -> edges.put(row, new ArrayList<>()));
        for (int end = 0; end < 2 * list.size; end++) {
            List<Integer> ofRow = edges.get(end % 2 == 0 ? list.left[end / 2] : list.right[end / 2]);
            if (ofRow != null) {
                ofRow.add(end / 2);
            }
        }
        return faces.entrySet().stream()
                .map(cell ->
                        new BoundaryCell(cell.getValue(), edges.getOrDefault(cell.getKey(), List.of()), list, spans))
                .toArray(BoundaryCell[]::new);
    }

    /**
     * On a periodic side, makes the gradients' normal part that of the edges' own differences. The two half cells then share
     * what their edges bring, as one cell would, and a scalar keeps its maximum principle across the side.
     */
    void balance(Columns variables, double[][] gradients) {
        double squared = FaceFlux.dot(moment, moment);
        // In a strip one cell wide the faces cancel, and have no direction.
        for (int k = 0; periodic && squared > 0.01 * area * area && k * moment.length < gradients.length; k++) {
            double excess = 0;
            for (int n = 0; n < neighbours.length; n++) {
                excess += conductances[n] * (variables.get(k, neighbours[n]) - variables.get(k, row));
            }
            for (int axis = 0; axis < moment.length; axis++) {
                excess -= gradients[k * moment.length + axis][slot] * moment[axis];
            }
            for (int axis = 0; axis < moment.length; axis++) {
                gradients[k * moment.length + axis][slot] += excess / squared * moment[axis];
            }
        }
    }
}
