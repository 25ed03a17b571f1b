package org.pointflux.solver.implicit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pointflux.linear.block.BlockMatrix;
import org.pointflux.linear.block.BlockMultigrid;
import org.pointflux.linear.block.Gmres;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.residual.FirstOrderJacobian;

/**
 * Solves {@code (V / dt - dR/du) du = R} by GMRES, preconditioned from the right by multigrid on the first-order Jacobian.
 * Each equation is divided by its point's spectral radius and its variable's scale, so that small cells count as much as
 * large ones.
 */
final class LinearStep {
    /** A variable is shifted by this fraction of its size for a difference: near the root of the rounding error. */
    private static final double SHIFT = 1e-7;

    /** A matrix with less of the scheme's own Jacobian than this need not have its smallest terms. */
    private static final double NEARLY_EXACT = 0.98;

    /** A preconditioner that multiplies the residual by this much has diverged. In slow flow a good one reaches 5. */
    private static final double UNSTABLE = 20;

    /** The fractions of the Lax-Friedrichs dissipation that the first-order Jacobian is given in turn. */
    private static final double[] DISSIPATIONS = {0, 0.05, 0.5};

    private final SteadyResidual equations;
    private final int variables;
    private final List<FirstOrderJacobian> jacobians;
    private final BlockMatrix matrix;
    private final BlockMultigrid multigrid;
    private final Gmres gmres;

    /** What each equation is divided by. */
    private final double[] weights;

    private final double[] rightSide;
    private final double[] unscaled;
    private final double[] direction;
    private final double[] zeros;

    LinearStep(SteadyResidual equations) {
        this.equations = equations;
        Layout layout = equations.layout;
        variables = equations.variables;
        jacobians = IntStream.range(0, equations.terms.passes.threads())
                .mapToObj(equations.terms::jacobian)
                .toList();
        int[][] pattern = new int[layout.points()][];
        equations.terms.passes.run((thread, tile) -> jacobians.get(thread).findPattern(tile, pattern));
        matrix = new BlockMatrix(variables, pattern, equations.tiles);
        multigrid = new BlockMultigrid(matrix);
        gmres = new Gmres(equations.tiles, variables, equations.problem.ranks());
        weights = new double[layout.points() * variables];
        rightSide = weights.clone();
        unscaled = weights.clone();
        direction = weights.clone();
        zeros = weights.clone();
    }

    /** What is asked of a solve; see {@link org.pointflux.api.run.ImplicitSystem#solve}. */
    record Request(double cfl, double exactness, double reduction, int iterations) {}

    /**
     * Finds a correction, and returns the fraction to which the linear residual fell.
     *
     * @param at the iterate that was last evaluated
     * @param scratch a state with the same fields, whose conserved variables are overwritten
     */
    double solve(Iterate at, double[] scales, double[][] scratch, Request request, double[] correction) {
        preparePreconditioner(at, scales, scratch, request.cfl);
        Gmres.Product product = (x, y) -> {
            precondition(x, direction);
            if (request.exactness > 0) {
                difference(at, scales, scratch, request, y);
            } else {
                Arrays.fill(y, 0);
            }
            if (request.exactness < 1) {
                blend(request.exactness, y);
            }
        };
        Gmres.Result result = gmres.solve(product, rightSide, correction, request.reduction, request.iterations);
        precondition(correction, correction);
        return result.reduction();
    }

    /**
     * Multigrid can diverge where the density varies widely within its groups, as in a wake, and incomplete LU where the flux has
     * little dissipation. So each is tried on the right-hand side, and if need be given up for a safer one.
     */
    private void preparePreconditioner(Iterate at, double[] scales, double[][] scratch, double cfl) {
        for (double dissipation : DISSIPATIONS) {
            assemble(at, scales, scratch, cfl, dissipation);
            multigrid.update();
            if (amplification() < UNSTABLE) {
                return;
            }
            multigrid.smoothOnly();
            if (amplification() < UNSTABLE) {
                return;
            }
        }
    }

    private void assemble(Iterate at, double[] scales, double[][] scratch, double cfl, double dissipation) {
        double[][][] shifted = new double[variables][][];
        for (int k = 0; k < variables; k++) {
            double[] plain = at.state[k];
            for (int slot = 0; slot < equations.layout.slots(); slot++) {
                scratch[k][slot] = plain[slot] + SHIFT * (Math.abs(plain[slot]) + 1e-2 * scales[k]);
            }
            shifted[k] = at.state.clone();
            shifted[k][k] = scratch[k];
        }
        equations.terms.passes.run((thread, tile) -> {
            jacobians
                    .get(thread)
                    .assemble(
                            tile,
                            at.state,
                            shifted,
                            (same, state, terms) -> equations.addStiffSource(thread, tile, state, at.radii, terms),
                            dissipation,
                            matrix);
            for (int slot = tile.firstSlot; slot < tile.firstSlot + tile.size; slot++) {
                matrix.addToDiagonal(matrix.entry(slot, slot), at.radii[slot] / cfl);
                for (int k = 0, i = slot * variables; k < variables; k++, i++) {
                    weights[i] = at.radii[slot] * scales[k];
                    rightSide[i] = at.residual[i] / weights[i];
                }
            }
        });
    }

    /** What the preconditioner leaves of the first-order system's residual, as a multiple of its size. */
    private double amplification() {
        precondition(rightSide, direction);
        matrix.residual(unscaled, direction, unscaled);
        double[] squares = equations.sums(2, (from, to, sums) -> {
            for (int i = from * variables; i < to * variables; i++) {
                sums[0] += rightSide[i] * rightSide[i];
                sums[1] += (unscaled[i] / weights[i]) * (unscaled[i] / weights[i]);
            }
        });
        return Math.sqrt(squares[1] / squares[0]);
    }

    private void precondition(double[] x, double[] result) {
        equations.tiles.forEach((tile, from, to) -> {
            for (int i = from * variables; i < to * variables; i++) {
                unscaled[i] = x[i] * weights[i];
            }
        });
        multigrid.apply(unscaled, result);
    }

    /** Keeps a share of a product, and makes up the rest with that of the first-order matrix and the {@link #direction}. */
    private void blend(double share, double[] product) {
        matrix.residual(zeros, direction, unscaled);
        equations.tiles.forEach((tile, from, to) -> {
            for (int i = from * variables; i < to * variables; i++) {
                product[i] = share * product[i] - (1 - share) * unscaled[i] / weights[i];
            }
        });
    }

    /** Multiplies the {@link #direction} by the matrix of the scheme itself, through a difference of two residuals. */
    private void difference(Iterate at, double[] scales, double[][] shifted, Request request, double[] product) {
        double size = equations
                .greatest(1, (from, to, greatest) -> {
                    for (int k = 0; k < variables; k++) {
                        double most = 0;
                        for (int slot = from; slot < to; slot++) {
                            double value = Math.abs(direction[slot * variables + k]);
                            most = value <= most ? most : value;
                        }
                        greatest[0] = Math.max(greatest[0], most / scales[k]);
                    }
                })[0];
        if (!(size > 0 && Double.isFinite(size))) {
            Arrays.fill(product, Double.NaN);
            return;
        }
        double step = SHIFT / size;
        equations.tiles.forEach((tile, from, to) -> {
            for (int k = 0; k < variables; k++) {
                for (int slot = from; slot < to; slot++) {
                    shifted[k][slot] = at.state[k][slot] + step * direction[slot * variables + k];
                }
            }
        });
        equations.evaluateNearby(shifted, at, request.exactness > NEARLY_EXACT, product);
        equations.tiles.forEach((tile, from, to) -> {
            double inverseStep = 1 / step;
            for (int slot = from; slot < to; slot++) {
                double inertia = at.radii[slot] / request.cfl;
                for (int i = slot * variables; i < (slot + 1) * variables; i++) {
                    product[i] = (inertia * direction[i] - (product[i] - at.residual[i]) * inverseStep) / weights[i];
                }
            }
        });
    }
}
