package org.pointflux.solver.march;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.VectorVariable;
import org.pointflux.api.run.EmbeddedMethod;
import org.pointflux.api.space.Ranks;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.residual.Residual;

/**
 * The error of a step: the difference between its result and that of an embedded method.
 *
 * <p>It is the greatest over all points, as a fraction of the variable's greatest size, so it has no units, and the
 * same bits on any threads and ranks. A size is the variable's own, or its flux over the wave speed if that is more,
 * and a vector's components share one. So the round-off in the momentum of a fluid at rest is measured against density
 * times sound speed.
 */
final class ErrorEstimate {
    private final Ranks ranks;
    private final int variables;
    private final VectorVariable[] vectors;
    private final double[] stepOverVolume;

    /** For each stage, the method's weight less the embedded one's. */
    private final double[] weights;

    /** By slot, the differences so far. The stages write to these two in turn, so that a stage can be repeated. */
    private final double[][][] sums;

    private final SumLoop[] sumLoops;
    private final SizeLoop[] sizeLoops;

    /** For each tile, the greatest error of each variable, and then its greatest size. */
    private final double[][] byTile;

    private final double[] greatest;

    ErrorEstimate(Residual residual, StagePlan plan, EmbeddedMethod embedded, double[] stepOverVolume) {
        Problem problem = residual.problem;
        List<Double> others = embedded.weights();
        if (others.size() != plan.stages.length) {
            throw new InputException("The time integrator has " + plan.stages.length
                    + " stages, but its embedded method has " + others.size() + " weights. Correct its table.");
        }
        this.stepOverVolume = stepOverVolume;
        ranks = problem.ranks();
        variables = problem.variables();
        vectors = problem.law().vectorVariables().toArray(new VectorVariable[0]);
        weights = IntStream.range(0, others.size())
                .mapToDouble(k -> plan.butcherWeights[k] - others.get(k))
                .toArray();
        // What the rounding of a printed table leaves over would count a steady rate of change as an error.
        weights[0] -= Arrays.stream(weights).sum();
        sums = new double[][][] {residual.layout.allocate(variables), residual.layout.allocate(variables)};
        sumLoops = new SumLoop[residual.passes.threads()];
        Arrays.setAll(sumLoops, thread -> residual.kernels.own(variables, () -> new SumLoop(variables)));
        sizeLoops = new SizeLoop[sumLoops.length];
        Arrays.setAll(sizeLoops, thread -> residual.kernels.calling(Kernels.LAW, () -> new SizeLoop(problem.law())));
        byTile = new double[residual.layout.tiles.length][2 * variables];
        greatest = new double[2 * variables];
    }

    /** Takes a tile's residual in a stage, and the complete states that the stage has made of it. */
    void add(int thread, Tile tile, int stage, Columns residual, double step, Columns states) {
        SumLoop sum = sumLoops[thread];
        sum.before.at(sums[(stage + 1) % 2], 0, tile.firstSlot);
        sum.after.at(sums[stage % 2], 0, tile.firstSlot);
        sum.residual.at(residual, 0);
        sum.stepOverVolume.at(0, stepOverVolume, tile.firstSlot);
        sum.apply(tile.size, stage, weights[stage] * step);
        if (stage == weights.length - 1) {
            SizeLoop size = sizeLoops[thread];
            size.error.at(sums[stage % 2], 0, tile.firstSlot);
            size.state.at(states, 0);
            size.apply(tile.size, byTile[tile.index]);
        }
    }

    /** The error of the step whose last stage has just ended. Every rank must ask. */
    double relativeError() {
        Arrays.fill(greatest, 0);
        for (double[] tile : byTile) {
            for (int k = 0; k < greatest.length; k++) {
                greatest[k] = Math.max(greatest[k], tile[k]);
            }
        }
        ranks.max(greatest);
        for (VectorVariable vector : vectors) {
            int first = variables + vector.first();
            double size = 0;
            for (int k = first; k < first + vector.components(); k++) {
                size = Math.max(size, greatest[k]);
            }
            Arrays.fill(greatest, first, first + vector.components(), size);
        }
        double error = 0;
        for (int k = 0; k < variables; k++) {
            // A variable that the step has used up everywhere is measured against its error.
            error = greatest[k] > 0
                    ? Math.max(error, greatest[k] / Math.max(greatest[k], greatest[variables + k]))
                    : error;
        }
        return error;
    }

    private static final class SumLoop extends Loop {
        private final Operand before;
        private final Operand residual;
        private final Operand stepOverVolume = input(1, ANY_STRIDE);
        private final Operand stage = uniform(1);
        private final Operand weight = uniform(1);
        private final Operand after;

        SumLoop(int variables) {
            before = input(variables, ANY_STRIDE);
            residual = input(variables, ANY_STRIDE);
            after = output(variables, ANY_STRIDE);
        }

        void apply(int count, int number, double stepTimesWeight) {
            set(stage, 0, number);
            set(weight, 0, stepTimesWeight);
            run(count);
        }

        @Override
        protected void body() {
            for (int k = 0; k < after.values.length; k++) {
                after.values[k] = (stage.values[0] > 0 ? before.values[k] : 0)
                        + weight.values[0] * stepOverVolume.values[0] * residual.values[k];
            }
        }
    }

    private static final class SizeLoop extends Loop {
        private final ConservationLaw law;
        private final Operand state;
        private final Operand error;
        private final Operand extremes;
        private final double[] normal;
        private final double[] flux;

        SizeLoop(ConservationLaw law) {
            this.law = law;
            normal = new double[law.dimension()];
            flux = new double[law.conserved().size()];
            state = input(law.stateSize(), ANY_STRIDE);
            error = input(flux.length, ANY_STRIDE);
            extremes = tally(2 * flux.length);
        }

        void apply(int count, double[] into) {
            run(count);
            for (int k = 0; k < into.length; k++) {
                into[k] = extremes.takeGreatest(k);
            }
        }

        @Override
        protected void body() {
            int sizes = flux.length;
            for (int k = 0; k < flux.length; k++) {
                extremes.values[k] = Math.abs(error.values[k]);
                extremes.values[sizes + k] = Math.abs(state.values[k]);
            }
            for (int axis = 0; axis < normal.length; axis++) {
                Arrays.fill(normal, 0);
                normal[axis] = 1;
                Arrays.fill(flux, 0);
                double speed = law.waveSpeed(state.values, normal);
                law.addFlux(state.values, normal, speed > 0 ? 1 / speed : 0, flux);
                for (int k = 0; k < flux.length; k++) {
                    extremes.values[sizes + k] = Math.max(extremes.values[sizes + k], Math.abs(flux[k]));
                }
            }
        }
    }
}
