package org.pointflux.solver.diffusion;

import java.util.BitSet;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.layout.EdgeList;
import org.pointflux.solver.layout.Tile;

/**
 * What a difference between an edge's two ends needs to know of it, for a tile's edges by their places.
 *
 * <p>The vector along an edge is its <em>distance</em> times its face's normal, plus a <em>skew</em>. A Voronoi face is
 * perpendicular to its edge, so only cells that were merged or cut by a wall have a skew.
 */
final class EdgeSpans {
    // The columns. The skew has one for each axis.
    static final int INVERSE_DISTANCE = 0;

    /** One over the radius of the edge's middle in a body of revolution, and 0 on the axis. */
    static final int INVERSE_RADIUS = 1;

    static final int SKEW = 2;

    /** A skew below this fraction of the edge's length is round-off. */
    private static final double STRAIGHT = 1e-7;

    /** The distance is at least this fraction of the edge's length, so that a crooked face does not set the time step. */
    private static final double LEAST_DISTANCE = 0.3;

    final Columns table;

    /** The places of the edges that have a skew. */
    final BitSet skewed = new BitSet();

    EdgeSpans(Tile tile, EdgeList list, Radii radii) {
        int dimension = list.dimension();
        table = Columns.allocate(SKEW + dimension, tile.edges.places());
        double[] normal = new double[dimension];
        for (int e = 0; e < list.size; e++) {
            for (int axis = 0; axis < dimension; axis++) {
                normal[axis] = list.normal(e, axis);
            }
            double area = Math.sqrt(FaceFlux.dot(normal, normal));
            if (area > 0) {
                double[] vector = list.vector(e);
                double length = Math.sqrt(FaceFlux.dot(vector, vector));
                double distance = Math.max(FaceFlux.dot(vector, normal) / area, LEAST_DISTANCE * length);
                FaceFlux.addAlong(normal, -distance / area, vector);
                skewed.set(list.places[e], Math.sqrt(FaceFlux.dot(vector, vector)) > STRAIGHT * length);
                for (int axis = 0; skewed.get(list.places[e]) && axis < dimension; axis++) {
                    table.set(SKEW + axis, list.places[e], vector[axis]);
                }
                table.set(INVERSE_DISTANCE, list.places[e], 1 / distance);
                table.set(
                        INVERSE_RADIUS,
                        list.places[e],
                        radii.inverse(list.points[list.left[e]], list.points[list.right[e]]));
            }
        }
    }

    /** Whether any edge of a block has a skew. */
    boolean hasSkew(EdgeBlock block) {
        int next = skewed.nextSetBit(block.place());
        return next >= 0 && next < block.place() + block.count();
    }
}
