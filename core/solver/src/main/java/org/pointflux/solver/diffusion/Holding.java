package org.pointflux.solver.diffusion;

import java.util.Arrays;
import java.util.stream.Stream;
import org.pointflux.api.physics.Columns;
import org.pointflux.linear.block.BlockMatrix;
import org.pointflux.solver.kernel.ColumnTables;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileFace;
import org.pointflux.solver.problem.Problem;

/**
 * One thread's Dirichlet conditions. A {@link HeldPoint} takes its longest stable Euler step, is given the boundary's values,
 * and its residual becomes the one that would have led there:
 *
 * <pre>R' = s (P(u + R / s) - u)</pre>
 *
 * with s its spectral radius and P the {@link org.pointflux.api.physics.HeldState}. Any stable step then gives a convex combination of u and of a state
 * with those values, and a steady state has them exactly. {@code R - R'} leaves through the boundary, so nothing is lost, and a
 * wall's friction is what balances the momentum of its cells.
 */
final class Holding {
    /** A variable is shifted by this fraction of the state's size for a derivative of P, which is nearly linear. */
    private static final double SHIFT = 1e-6;

    /** Walls whose squared speeds differ by less than this factor differ by round-off. */
    private static final double AS_SLOW = 1 + 1e-9;

    private final HeldPoint[][] points;

    /** By slot, the spectral radius of each held point in the latest evaluation. All threads share it. */
    private final double[] radii;

    private final double[] volumes;
    private final boolean steady;
    private final int variables;
    private final int momentum;
    private final double[] stepped;
    private final double[] held;

    /** For each side of a point, what it alone would make of the stepped state. */
    private final double[][] alone;

    Holding(Problem problem, Layout layout, HeldPoint[][] points, double[] radii) {
        this.points = points;
        this.radii = radii;
        volumes = layout.volumes;
        steady = problem.steady();
        variables = problem.variables();
        momentum = problem.law().momentum().orElse(-1);
        stepped = new double[problem.law().stateSize()];
        held = stepped.clone();
        int mostSides = Stream.of(points)
                .flatMap(Stream::of)
                .mapToInt(point -> point.sides.length)
                .max()
                .orElse(0);
        alone = new double[mostSides][stepped.length];
    }

    /** Replaces the equations of a tile's held points in its complete residual. */
    void apply(Tile tile, double[][] state, double time, Columns residual, FaceOutflows outflows) {
        for (HeldPoint point : points[tile.index]) {
            int row = point.slot - tile.firstSlot;
            double radius = residual.get(variables, row);
            radii[point.slot] = radius;
            if (radius > 0) {
                ColumnTables.read(state, point.slot, stepped);
                for (int k = 0; k < variables; k++) {
                    stepped[k] += residual.get(k, row) / radius;
                }
                // The values are those at the end of that step, so the point does not lag behind ones that change.
                project(point, steady ? 0 : time + volumes[point.slot] / radius);
                for (int k = 0; k < variables; k++) {
                    residual.set(k, row, radius * (held[k] - state[k][point.slot]));
                    share(point, k, radius * (stepped[k] - held[k]), outflows);
                }
            }
        }
    }

    /** Replaces them in a tile's rows of {@code -dR/du}, which become {@code s (I - P') + P' (-dR/du)}. */
    void apply(Tile tile, double[][] state, BlockMatrix jacobian) {
        double[] derivative = new double[variables * variables];
        for (HeldPoint point : points[tile.index]) {
            ColumnTables.read(state, point.slot, stepped);
            project(point, 0);
            double[] unshifted = held.clone();
            double size = Arrays.stream(stepped, 0, variables).map(Math::abs).sum();
            double shift = SHIFT * (size > 0 ? size : 1);
            for (int k = 0; k < variables; k++) {
                stepped[k] += shift;
                project(point, 0);
                stepped[k] = state[k][point.slot];
                for (int r = 0; r < variables; r++) {
                    derivative[r * variables + k] = (held[r] - unshifted[r]) / shift;
                }
            }
            jacobian.premultiply(point.slot, derivative);
            int diagonal = jacobian.entry(point.slot, point.slot);
            jacobian.addToDiagonal(diagonal, radii[point.slot]);
            for (int i = 0; i < derivative.length; i++) {
                jacobian.values[diagonal * derivative.length + i] -= radii[point.slot] * derivative[i];
            }
        }
    }

    /** Finds {@link #held} from {@link #stepped}. In a corner only the slowest walls hold, so a sliding lid does not leak. */
    private void project(HeldPoint point, double time) {
        double slowest = Double.POSITIVE_INFINITY;
        for (int s = 0; s < point.sides.length; s++) {
            System.arraycopy(stepped, 0, alone[s], 0, stepped.length);
            point.sides[s].held.hold(point.position, point.sides[s].normal, time, alone[s]);
            slowest = Math.min(slowest, squaredMomentum(point, s));
        }
        boolean isFirst = true;
        for (int s = 0; s < point.sides.length; s++) {
            if (squaredMomentum(point, s) > AS_SLOW * slowest) {
                System.arraycopy(stepped, 0, alone[s], 0, stepped.length);
            } else if (isFirst) {
                System.arraycopy(alone[s], 0, held, 0, held.length);
                isFirst = false;
            } else {
                point.sides[s].held.hold(point.position, point.sides[s].normal, time, held);
            }
        }
    }

    private double squaredMomentum(HeldPoint point, int side) {
        double sum = 0;
        for (int axis = 0; momentum >= 0 && axis < point.position.length; axis++) {
            sum += alone[side][momentum + axis] * alone[side][momentum + axis];
        }
        return sum;
    }

    /** Divides an outflow among a point's faces by area, leaving out the sides that do not hold that variable. */
    private void share(HeldPoint point, int variable, double outflow, FaceOutflows outflows) {
        double area = 0;
        for (int s = 0; s < point.sides.length; s++) {
            area += alone[s][variable] == stepped[variable] ? 0 : point.sides[s].area;
        }
        for (int s = 0; s < point.sides.length; s++) {
            for (int f = 0; alone[s][variable] != stepped[variable] && f < point.sides[s].faces.length; f++) {
                TileFace face = point.sides[s].faces[f];
                outflows.addDiffusive(face, variable, outflow * face.weight / area);
            }
        }
    }
}
