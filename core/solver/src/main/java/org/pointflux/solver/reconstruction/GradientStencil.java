package org.pointflux.solver.reconstruction;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.physics.Limiter;
import org.pointflux.api.space.PointCloud;
import org.pointflux.solver.kernel.GradientBatch;
import org.pointflux.solver.layout.EdgeList;
import org.pointflux.solver.layout.TileFace;

/**
 * The weights that give the gradients at a batch of consecutive points. Each point has as many <em>links</em> as the one with the most
 * neighbours and boundary faces; a link that it does not need leads to itself and has no weight.
 *
 * <p>The gradient is {@code M^-1 sum n_ij (u_j - u_i)} with {@code M = sum n_ij (x_j - x_i)^T}, which is exact for linear
 * functions. On Voronoi cells it is a least-squares fit with each neighbour weighted by its face over its distance.
 */
final class GradientStencil {
    private static final int SIZE = GradientBatch.SIZE;
    /** A matrix this near to singular means that the neighbours lie in a line, and the point gets no gradient. */
    private static final double SINGULAR = 1e-9;

    /** For a linear function, the neighbours are to lie this many times as far out as the faces; see {@link Limiter#factor}. */
    private static final double HEADROOM = 1.3;

    /** Offsets are shortened at most by this factor, so that a sliver of a cell is still limited. */
    private static final double MOST_STRETCH = 3;

    final int links;
    /** The row of each point, and then, link after link, that of each point's neighbour. */
    final int[] rows;
    /** For each axis, link after link, each point's weight for that neighbour. */
    final double[] weights;
    /** In the same order, the vectors to the faces, as the limiter takes them; see {@link #spareLinearFunctions}. */
    final double[] offsets;

    /** Each point's {@link BoundaryNormals}, and the points that have some. */
    final double[][][] normals;

    final int[] boundaryLanes;

    final double[] spacings = new double[SIZE];

    /** Whether each point has a face on a solid wall. */
    final boolean[] onWall = new boolean[SIZE];

    /** For each point, how many times its {@link #offsets} are shorter than the true ones. */
    final double[] stretches = new double[SIZE];

    private GradientStencil(int links, int dimension, double[][][] normals) {
        this.links = links;
        this.normals = normals;
        boundaryLanes = IntStream.range(0, normals.length)
                .filter(lane -> normals[lane].length > 0)
                .toArray();
        rows = new int[(1 + links) * SIZE];
        weights = new double[dimension * links * SIZE];
        offsets = new double[weights.length];
    }

    /** The stencils of a tile's own points. */
    static GradientStencil[] of(EdgeList list, TileFace[] faces, BoundaryNormals normals) {
        int[] ownRows = list.ownRows;
        int[] needed = new int[list.points.length];
        int[] placeOf = new int[needed.length];
        Arrays.fill(placeOf, -1);
        IntStream.range(0, ownRows.length).forEach(place -> placeOf[ownRows[place]] = place);
        Stream.of(
                        Arrays.stream(list.left, 0, list.size),
                        Arrays.stream(list.right, 0, list.size),
                        Stream.of(faces).mapToInt(face -> face.row))
                .forEach(rows -> rows.forEach(row -> needed[row]++));
        GradientStencil[] stencils = new GradientStencil[(ownRows.length + SIZE - 1) / SIZE];
        for (int g = 0; g < stencils.length; g++) {
            int[] rows = Arrays.copyOfRange(ownRows, g * SIZE, Math.min(ownRows.length, (g + 1) * SIZE));
            stencils[g] = new GradientStencil(
                    Arrays.stream(rows).map(row -> needed[row]).max().orElse(0),
                    list.dimension(),
                    Arrays.stream(rows)
                            .mapToObj(row -> normals.at(list.points[row]))
                            .toArray(double[][][]::new));
            Arrays.setAll(stencils[g].rows, k -> rows[Math.min(k % SIZE, rows.length - 1)]);
        }
        int[] used = new int[ownRows.length];
        for (int end = 0; end < 2 * list.size; end++) {
            int place = placeOf[end % 2 == 0 ? list.left[end / 2] : list.right[end / 2]];
            if (place >= 0) {
                stencils[place / SIZE].link(used[place]++ * SIZE + place % SIZE, list, end / 2, end % 2 == 0);
            }
        }
        for (TileFace face : faces) {
            int place = placeOf[face.row];
            GradientStencil stencil = stencils[place / SIZE];
            int at = used[place]++ * SIZE + place % SIZE;
            stencil.onWall[place % SIZE] |= face.condition.isWall();
            IntStream.range(0, face.offset.length)
                    .forEach(axis -> stencil.offsets[axis * stencil.links * SIZE + at] = face.offset[axis]);
        }
        double[][] directions = directions(list.dimension());
        for (int place = 0; place < ownRows.length; place++) {
            GradientStencil stencil = stencils[place / SIZE];
            double[][] spans = stencil.spans(place % SIZE, list);
            stencil.spacings[place % SIZE] = list.stencil.cloud().spacing(list.points[ownRows[place]]);
            stencil.solve(place % SIZE, spans);
            stencil.spareLinearFunctions(place % SIZE, spans, directions);
        }
        Stream.of(faces)
                .filter(face -> face.condition.isFlat())
                .forEach(face -> stencils[placeOf[face.row] / SIZE].removeGradient(placeOf[face.row] % SIZE));
        return stencils;
    }

    private void link(int at, EdgeList list, int e, boolean fromLeft) {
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

    private void removeGradient(int lane) {
        for (int at = lane; at < weights.length; at += SIZE) {
            weights[at] = 0;
        }
    }

    /** For each axis, the vector from one point to each of its neighbours. */
    private double[][] spans(int lane, EdgeList list) {
        PointCloud cloud = list.stencil.cloud();
        double[][] spans = new double[list.dimension()][links];
        for (int axis = 0; axis < spans.length; axis++) {
            for (int link = 0; link < links; link++) {
                spans[axis][link] = cloud.coordinate(list.points[rows[(1 + link) * SIZE + lane]], axis)
                        - cloud.coordinate(list.points[rows[lane]], axis);
            }
        }
        return spans;
    }

    /**
     * In a crooked cell a face may reach nearly as far as the neighbours, or farther, and the limiter would cut even a
     * linear function's slope. The offsets are shortened until it does not.
     */
    private void spareLinearFunctions(int lane, double[][] spans, double[][] directions) {
        double stretch = 1;
        for (double[] direction : directions) {
            double neighbour = 0;
            double face = 0;
            for (int link = 0; link < links; link++) {
                double toNeighbour = 0;
                double toFace = 0;
                for (int axis = 0; axis < direction.length; axis++) {
                    toNeighbour += direction[axis] * spans[axis][link];
                    toFace += direction[axis] * offsets[(axis * links + link) * SIZE + lane];
                }
                neighbour = toNeighbour > neighbour ? toNeighbour : neighbour;
                face = toFace > face ? toFace : face;
            }
            stretch = neighbour > 0 && HEADROOM * face > stretch * neighbour ? HEADROOM * face / neighbour : stretch;
        }
        stretches[lane] = Math.min(MOST_STRETCH, stretch);
        for (int at = lane; at < offsets.length; at += SIZE) {
            offsets[at] /= stretches[lane];
        }
    }

    /** Directions all round. None lies along an axis, as walls tend to. */
    private static double[][] directions(int dimension) {
        int count = 2 * (int) Math.pow(12, Math.min(1.5, dimension - 1));
        return IntStream.range(0, count)
                .mapToObj(k -> {
                    double angle = dimension < 3 ? 2 * Math.PI * (k + 0.25) / count : k * Math.PI * (3 - Math.sqrt(5));
                    double height = dimension < 3 ? 0 : (2 * k + 1.0) / count - 1;
                    double width = Math.sqrt(1 - height * height);
                    return Arrays.copyOf(
                            new double[] {width * Math.sin(angle), width * Math.cos(angle), height}, dimension);
                })
                .toArray(double[][]::new);
    }
}
