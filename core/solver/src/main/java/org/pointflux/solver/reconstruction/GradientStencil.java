package org.pointflux.solver.reconstruction;

import java.util.Arrays;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.layout.EdgeList;
import org.pointflux.solver.layout.TileFace;

/**
 * The weights that give the gradients at a batch of points. Each point has the same number of <em>links</em>, for its
 * neighbours and boundary faces. A link that it does not need leads to itself and has no weight, and changes no bit.
 *
 * <p>The gradient is {@code M^-1 sum n_ij (u_j - u_i)} with {@code M = sum n_ij (x_j - x_i)^T}, which is exact for linear
 * functions. On Voronoi cells it is a least-squares fit with each neighbour weighted by its face over its distance.
 */
final class GradientStencil {
    private static final int SIZE = Gradients.BATCH;
    /** A matrix this near to singular means that the neighbours lie in a line, and the point gets no gradient. */
    private static final double SINGULAR = 1e-9;

    /**
     * A boundary point with a greater {@link #gain} gets no gradient, because disturbances would grow. Its neighbours lie nearly in a
     * line, as at the mouth of a slit. On a lattice's wall the gain is below 1.
     */
    private static final double MOST_GAIN = 3;

    final int links;

    /** The number of points, and the place of each among the own points of its tile. */
    final int count;

    final int[] places;
    /** The row of each point, and then, link after link, that of each point's neighbour. */
    final int[] rows;
    /** For each axis, link after link, each point's weight for that neighbour. */
    final double[] weights;
    /** In the same order, the vectors to the faces, as the limiter takes them; see {@link #spareLinearFunctions}. */
    final double[] offsets;

    /** Each point's {@link BoundaryNormals}, and the points that have some. */
    final double[][][] normals = new double[SIZE][][];

    int[] boundaryLanes = {};

    /** The points on a boundary at which the solution is taken to have no slope. */
    int[] flatLanes = {};

    final double[] spacings = new double[SIZE];

    /** Whether each point has a face on a solid wall. */
    final boolean[] onWall = new boolean[SIZE];

    /** For each point, how many times its {@link #offsets} are shorter than the true ones. */
    final double[] stretches = new double[SIZE];

    /** How many links each point has been given so far. */
    private final int[] used = new int[SIZE];

    /** A bit for each vector of its points that may have slopes from the latest pass. */
    private long slopedVectors;

    /** Takes the points' places among the own points of a tile, rising. */
    GradientStencil(int links, int[] places, EdgeList list) {
        this.links = links;
        this.places = places;
        count = places.length;
        rows = new int[(1 + links) * SIZE];
        Arrays.setAll(rows, k -> list.ownRows[places[Math.min(k % SIZE, count - 1)]]);
        weights = new double[list.dimension() * links * SIZE];
        offsets = new double[weights.length];
    }

    /** Whether its points have consecutive slots. */
    boolean isConsecutive() {
        return places[count - 1] - places[0] == count - 1;
    }

    /** Copies some lanes of columns to their points' places in arrays by slot. */
    void scatter(double[][] byLane, int from, int to, double[][] bySlot, int firstSlot) {
        for (int column = 0; column < bySlot.length; column++) {
            for (int lane = from; lane < to; lane++) {
                bySlot[column][firstSlot + places[lane]] = byLane[column][lane];
            }
        }
    }

    void addFace(int lane, TileFace face) {
        int at = used[lane]++ * SIZE + lane;
        onWall[lane] |= face.condition.isWall();
        double[] offset = face.partnerSlot < 0 ? face.offset : face.wholeOffset();
        for (int axis = 0; axis < offset.length; axis++) {
            offsets[axis * links * SIZE + at] = offset[axis];
        }
    }

    /** Finds a point's weights, once it has all its links. */
    void finish(int lane, EdgeList list, double[][] itsNormals, Headroom headroom) {
        double[][] spans = spans(lane, list);
        spacings[lane] = list.stencil.cloud().spacing(list.points[rows[lane]]);
        solve(lane, spans);
        if (itsNormals.length > 0 && gain(lane, spans.length) > MOST_GAIN) {
            removeGradient(lane);
        }
        spareLinearFunctions(lane, spans, headroom);
        normals[lane] = itsNormals;
        if (itsNormals.length > 0) {
            boundaryLanes = Arrays.copyOf(boundaryLanes, boundaryLanes.length + 1);
            boundaryLanes[boundaryLanes.length - 1] = lane;
        }
    }

    void addEdge(int lane, EdgeList list, int e, boolean fromLeft) {
        int at = used[lane]++ * SIZE + lane;
        rows[SIZE + at] = fromLeft ? list.right[e] : list.left[e];
        for (int axis = 0; axis < list.dimension(); axis++) {
            weights[axis * links * SIZE + at] = (fromLeft ? 1 : -1) * list.normal(e, axis);
            offsets[axis * links * SIZE + at] = list.offset(e, fromLeft, axis);
        }
    }

    /** Turns one point's normals into weights, by Gauss-Jordan elimination. M is near to positive definite, so it needs no pivoting. */
    private void solve(int lane, double[][] spans) {
        int dimension = spans.length;
        int block = links * SIZE;
        double[][] matrix = new double[dimension][dimension];
        double trace = 0;
        for (int a = 0; a < dimension; a++) {
            for (int b = 0; b < dimension; b++) {
                for (int at = lane; at < block; at += SIZE) {
                    matrix[a][b] += weights[a * block + at] * spans[b][at / SIZE];
                }
            }
            trace += Math.abs(matrix[a][a]);
        }
        boolean invertible = true;
        for (int a = 0; a < dimension; a++) {
            invertible = matrix[a][a] > SINGULAR * trace;
            if (!invertible) {
                break;
            }
            for (int b = 0; b < dimension; b++) {
                double factor = b == a ? 0 : matrix[b][a] / matrix[a][a];
                for (int c = 0; c < dimension; c++) {
                    matrix[b][c] -= factor * matrix[a][c];
                }
                for (int at = lane; at < block; at += SIZE) {
                    weights[b * block + at] -= factor * weights[a * block + at];
                }
            }
        }
        for (int at = lane; at < weights.length; at += SIZE) {
            weights[at] = invertible ? weights[at] / matrix[at / block][at / block] : 0;
        }
    }

    /** The most that the value at one of a point's faces can change when each neighbour's changes by 1. */
    private double gain(int lane, int dimension) {
        int block = links * SIZE;
        double gain = 0;
        for (int face = lane; face < block; face += SIZE) {
            double sum = 0;
            for (int neighbour = lane; neighbour < block; neighbour += SIZE) {
                double change = 0;
                for (int axis = 0; axis < dimension; axis++) {
                    change += weights[axis * block + neighbour] * offsets[axis * block + face];
                }
                sum += Math.abs(change);
            }
            gain = Math.max(gain, sum);
        }
        return gain;
    }

    void markFlat(int lane) {
        flatLanes = Arrays.copyOf(flatLanes, flatLanes.length + 1);
        flatLanes[flatLanes.length - 1] = lane;
    }

    private void removeGradient(int lane) {
        for (int at = lane; at < weights.length; at += SIZE) {
            weights[at] = 0;
        }
    }

    /** For each axis, the vector from one point to each of its neighbours. */
    private double[][] spans(int lane, EdgeList list) {
        double[][] spans = new double[list.dimension()][links];
        for (int axis = 0; axis < spans.length; axis++) {
            for (int link = 0; link < links; link++) {
                spans[axis][link] = list.span(rows[lane], rows[(1 + link) * SIZE + lane], axis);
            }
        }
        return spans;
    }

    /** Shortens the offsets until the limiter would leave a linear function its slope. */
    private void spareLinearFunctions(int lane, double[][] spans, Headroom headroom) {
        double[][] toFaces = new double[spans.length][links];
        for (int axis = 0; axis < spans.length; axis++) {
            for (int link = 0; link < links; link++) {
                toFaces[axis][link] = offsets[(axis * links + link) * SIZE + lane];
            }
        }
        stretches[lane] = headroom.stretch(spans, toFaces);
        for (int at = lane; at < offsets.length; at += SIZE) {
            offsets[at] /= stretches[lane];
        }
    }

    /** Takes a bit for each vector of its points that will get slopes, and sets those of the others to 0, in the arrays by slot. */
    void clearAllBut(long vectors, double[][] bySlot, int firstSlot) {
        long stale = slopedVectors & ~vectors;
        slopedVectors = vectors;
        for (int lane = 0; stale != 0 && lane < count; lane++) {
            for (int column = 0; (stale >>> (lane / Columns.ROWS) & 1) != 0 && column < bySlot.length; column++) {
                bySlot[column][firstSlot + places[lane]] = 0;
            }
        }
    }
}
