package org.pointflux.solver.reconstruction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.layout.EdgeList;

/**
 * A tile's edges between two boundary points, at second order.
 *
 * <p>The face of such an edge reaches from the wall inward, so its centroid lies off the edge. If each end went there
 * along its own slope, the jump at the face would hold the difference of two one-sided slopes across the wall. A flux's
 * dissipation then makes disturbances grow, however small they are. So from the edge's midpoint on, both ends go along
 * their mean slope. That is as accurate, and leaves the jump as it is at the midpoint.
 */
final class BoundaryEdges {
    /** The place of each among the tile's edges, rising. */
    private final int[] places;

    /** For each axis, the vector from each edge's midpoint to its face's centroid. */
    private final double[][] inward;

    /** A scalar that is to keep its range takes none: a neighbour's slope could carry it out of that. */
    BoundaryEdges(EdgeList list, BoundaryNormals normals, boolean keepsRange) {
        int[] placeOf = list.places;
        int[] edges = IntStream.range(0, keepsRange ? 0 : list.size)
                .filter(e -> normals.exist(list.points[list.left[e]]) && normals.exist(list.points[list.right[e]]))
                .filter(list::meetsAtCentroid)
                .boxed()
                .sorted(Comparator.comparingInt(e -> placeOf[e]))
                .mapToInt(e -> e)
                .toArray();
        places = Arrays.stream(edges).map(e -> placeOf[e]).toArray();
        inward = IntStream.range(0, list.dimension())
                .mapToObj(axis -> Arrays.stream(edges)
                        .mapToDouble(e -> 0.5 * (list.offset(e, true, axis) + list.offset(e, false, axis)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /**
     * Corrects the sloped variables at the faces of a block of edges, which each end has carried along its own slope.
     * The table of the tile's points has the variables, and then their slopes.
     */
    void averageSlopes(EdgeBlock block, int variables, Columns points, Columns left, Columns right) {
        int first = block.place();
        int count = block.count();
        int found = Arrays.binarySearch(places, first);
        for (int w = found < 0 ? -found - 1 : found; w < places.length && places[w] < first + count; w++) {
            int e = places[w] - first;
            for (int k = 0; k < variables; k++) {
                double gap = 0;
                for (int axis = 0; axis < inward.length; axis++) {
                    int column = variables + k * inward.length + axis;
                    gap += (points.get(column, block.right.row(e)) - points.get(column, block.left.row(e)))
                            * inward[axis][w];
                }
                left.set(k, e, left.get(k, e) + 0.5 * gap);
                right.set(k, e, right.get(k, e) - 0.5 * gap);
            }
        }
    }
}
