package org.pointflux.solver.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.run.Formula;
import org.pointflux.api.run.Quantity;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.parallel.TilePasses;
import org.pointflux.solver.residual.Residual;

/** Evaluates some formulas on a state, on all threads. What they differentiate is evaluated first, in the same way. */
final class Evaluation {
    private static final String COMPONENT = "the output quantities";

    /** Takes the values on one tile, on the thread that computed them: for each formula, a row for each own point. */
    interface Sink {
        void accept(Tile tile, double[][] values);
    }

    /**
     * What all evaluations of a simulation use.
     *
     * @param derivatives is asked only if a formula has one
     * @param running gives the values of a running quantity, by slot
     */
    record Shared(Residual residual, Supplier<Derivatives> derivatives, Function<Quantity, double[]> running) {}

    /** A derivative of one of the arguments, by slot. */
    private static final class Slope {
        final int argument;
        final int axis;
        final double[] values;

        Slope(int argument, int axis, double[] values) {
            this.argument = argument;
            this.axis = axis;
            this.values = values;
        }
    }

    private final TilePasses passes;
    private final Layout layout;
    private final FormulaLoop[] loops;
    private final double[][][] scratch;
    private final Columns places;

    /** By slot, the values of the graph's derivatives and running quantities. */
    private final double[][] given;

    private final List<Formula> arguments = new ArrayList<>();
    private final List<Slope> slopes = new ArrayList<>();
    private final @Nullable Differentiation differentiation;
    private final TilePasses.Task everyTile = this::evaluate;

    // The arguments of the pass under way. A lambda that captured them would be allocated for each pass.
    private double[][] state = {};
    private double time;
    private Sink sink = (tile, values) -> {};

    Evaluation(List<Formula> formulas, Shared shared) {
        Residual residual = shared.residual();
        passes = residual.passes;
        layout = residual.layout;
        FormulaGraph graph = new FormulaGraph(formulas);
        loops = Stream.generate(() ->
                        residual.kernels.calling(COMPONENT, graph, () -> new FormulaLoop(residual.problem, graph)))
                .limit(passes.threads())
                .toArray(FormulaLoop[]::new);
        scratch = new double[loops.length][formulas.size()][layout.capacity()];
        places = loops[0].describe(layout);
        given = graph.given.stream()
                .map(formula -> formula instanceof Formula.Running running
                        ? shared.running().apply(running.quantity())
                        : column((Formula.Derivative) formula, residual.problem.dimension()))
                .toArray(double[][]::new);
        differentiation = slopes.isEmpty() ? null : new Differentiation(shared);
    }

    /** Whether it needs the values of neighbours, and so the help of other ranks. */
    boolean differentiates() {
        return differentiation != null;
    }

    /** Turns to a state by slot, and finds the derivatives there. Every rank must call it. */
    void prepare(double[][] bySlot, double now) {
        state = bySlot;
        time = now;
        if (differentiation != null) {
            differentiation.run();
        }
    }

    /** Evaluates all points of the prepared state. */
    void run(Sink into) {
        sink = into;
        passes.run(everyTile);
    }

    /** Evaluates one point of the prepared state, on the caller's thread. */
    double[] at(int slot) {
        loops[0].evaluate(slot, 1, places, state, given, time, scratch[0]);
        double[] values = new double[scratch[0].length];
        Arrays.setAll(values, k -> scratch[0][k][0]);
        return values;
    }

    /** A sink that fills in the own points of arrays in the order of the cloud. */
    static Sink byPoint(Layout layout, double[][] columns) {
        return (tile, values) -> {
            for (int k = 0; k < columns.length; k++) {
                for (int row = 0; row < tile.size; row++) {
                    columns[k][layout.pointAt(tile.firstSlot + row)] = values[k][row];
                }
            }
        };
    }

    private void evaluate(int thread, Tile tile) {
        loops[thread].evaluate(tile.firstSlot, tile.size, places, state, given, time, scratch[thread]);
        sink.accept(tile, scratch[thread]);
    }

    /** The array that is to hold a derivative. Along an axis that the domain lacks, it stays 0. */
    @SuppressWarnings("ReferenceEquality") // Comparing two formulas part by part can take exponential time.
    private double[] column(Formula.Derivative derivative, int dimension) {
        if (derivative.axis() >= dimension) {
            return layout.allocate();
        }
        int argument = 0;
        while (argument < arguments.size() && arguments.get(argument) != derivative.argument()) {
            argument++;
        }
        if (argument == arguments.size()) {
            arguments.add(derivative.argument());
        }
        for (Slope slope : slopes) {
            if (slope.argument == argument && slope.axis == derivative.axis()) {
                return slope.values;
            }
        }
        double[] values = layout.allocate();
        slopes.add(new Slope(argument, derivative.axis(), values));
        return values;
    }

    /** Brings the slopes up to date. */
    private final class Differentiation {
        private final Evaluation inner;
        private final Derivatives derivatives;
        private final double[][] byPoint;
        private final Sink store;
        private final TilePasses.Task differentiate = this::differentiate;

        Differentiation(Shared shared) {
            inner = new Evaluation(arguments, shared);
            derivatives = shared.derivatives().get();
            byPoint = new double[arguments.size()]
                    [shared.residual().problem.cloud().size()];
            store = byPoint(layout, byPoint);
        }

        void run() {
            inner.prepare(state, time);
            inner.run(store);
            derivatives.halo.fill(byPoint);
            passes.run(differentiate);
        }

        private void differentiate(int thread, Tile tile) {
            for (int k = 0; k < slopes.size(); k++) {
                Slope slope = slopes.get(k);
                derivatives.apply(tile, slope.axis, byPoint[slope.argument], slope.values);
            }
        }
    }
}
