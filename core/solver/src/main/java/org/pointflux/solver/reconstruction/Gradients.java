package org.pointflux.solver.reconstruction;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.BodyForce;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.solver.kernel.ColumnTables;
import org.pointflux.solver.kernel.GradientBatch;
import org.pointflux.solver.kernel.Lanes;
import org.pointflux.solver.layout.RowTable;
import org.pointflux.solver.problem.Problem;

/**
 * One thread's gradients of all sloped variables, for one batch of points at a time. They are unlimited after {@link
 * #find}; {@link SlopeLimiting} then scales them in place.
 */
final class Gradients {
    private static final int SIZE = GradientBatch.SIZE;

    final int dimension;

    /** One for each sloped variable. */
    final GradientBatch[] batches;

    /** The sloped variables that must be positive, such as a density, a pressure or a depth. */
    final int[] positive;

    private final Lanes lanes;
    private final @Nullable BodyForce force;
    private final double[][] values;
    private final double[] point;
    private final double[] neighbour;

    Gradients(Problem problem, Lanes lanes, int mostLinks) {
        ConservationLaw law = problem.law();
        this.lanes = lanes;
        dimension = law.dimension();
        force = problem.bodyForce().orElse(null);
        batches = Stream.generate(() -> new GradientBatch(mostLinks))
                .limit(problem.stored())
                .toArray(GradientBatch[]::new);
        values = Stream.of(batches).map(batch -> batch.values).toArray(double[][]::new);
        positive = IntStream.range(0, problem.variables())
                .filter(k -> (k == 0 && law.mayRunDry()) || (admits(law, -1) && !admits(law, k)))
                .toArray();
        point = new double[batches.length];
        neighbour = new double[batches.length];
    }

    /** Finds the gradients at a stencil's points. Under a body force they are those of the departure from rest. */
    void find(GradientStencil stencil, RowTable sloped) {
        sloped.gather(stencil.rows, values);
        if (force != null) {
            removeHydrostaticPart(force, stencil);
        }
        for (GradientBatch batch : batches) {
            lanes.findGradients(stencil.links, dimension, stencil.weights, batch);
        }
    }

    /** Copies the first points' gradients into arrays by slot, one for each variable and axis. */
    void store(int count, double[][] bySlot, int firstSlot) {
        for (int k = 0; k < batches.length; k++) {
            for (int axis = 0; axis < dimension; axis++) {
                batches[k].copyGradients(axis, count, bySlot[k * dimension + axis], firstSlot);
            }
        }
    }

    void scale(int variable, int lane, double factor) {
        for (int axis = 0; axis < dimension; axis++) {
            batches[variable].setGradient(axis, lane, batches[variable].gradient(axis, lane) * factor);
        }
    }

    /** A positive variable's greatest value over its least, among a point and its neighbours. */
    double contrast(int variable, int lane) {
        GradientBatch batch = batches[variable];
        return (batch.values[lane] + batch.above(lane)) / (batch.values[lane] - batch.below(lane));
    }

    /** Whether the {@link #contrast} of any positive variable passes a bound at any point. This needs no division. */
    boolean hasContrast(double bound) {
        for (int k : positive) {
            GradientBatch batch = batches[k];
            for (int lane = 0; lane < SIZE; lane++) {
                if (batch.values[lane] + batch.above(lane) > bound * (batch.values[lane] - batch.below(lane))) {
                    return true;
                }
            }
        }
        return false;
    }

    private void removeHydrostaticPart(BodyForce body, GradientStencil stencil) {
        for (int lane = 0; lane < SIZE; lane++) {
            ColumnTables.read(values, lane, point);
            for (int row = SIZE + lane; row < stencil.rows.length; row += SIZE) {
                ColumnTables.read(values, row, neighbour);
                body.align(point, neighbour);
                for (int k = 0; k < values.length; k++) {
                    values[k][row] = neighbour[k];
                }
            }
        }
    }

    /** Whether a law admits the state at rest whose sloped variables are all 1/2, but for one that is 0. */
    private static boolean admits(ConservationLaw law, int vanishing) {
        double[] state = new double[law.stateSize()];
        Arrays.fill(state, 0.5);
        law.momentum().ifPresent(first -> Arrays.fill(state, first, first + law.dimension(), 0));
        if (vanishing >= 0) {
            state[vanishing] = 0;
        }
        law.fromSloped(state);
        law.derive(state);
        return law.violation(state) == ConservationLaw.ADMISSIBLE;
    }
}
