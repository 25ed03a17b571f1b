package org.pointflux.solver;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.pointflux.api.physics.OutputValues;
import org.pointflux.api.run.Statistics;

/** Looks at a state point by point, outside the step. */
final class Inspection {
    /** For the extremes of a level, a point counts as dry below this fraction of the greatest depth. */
    private static final double DRY = 1e-6;

    private Inspection() {}

    /** Throws the given exception for the first point whose state is not admissible, if there is one. */
    static void firstFault(
            Problem problem,
            Layout layout,
            double[][] register,
            BiFunction<double[], double[], RuntimeException> failure) {
        Kernel kernel = new Kernel(problem, false);
        double[] state = new double[problem.law().stateSize()];
        problem.cloud().share().own().forEach(point -> {
            read(problem, register, layout.partition.slotOf[point], state);
            if (!kernel.isAdmissible(state)) {
                throw failure.apply(state, problem.cloud().position(point));
            }
        });
    }

    static Statistics statistics(Problem problem, Layout layout, double[][] register, Team team) {
        TileTally[] tallies = new TileTally[layout.tiles.length];
        double wet = DRY * greatestDepth(problem, layout, register);
        team.run((thread, t) -> tallies[t] = new TileTally(problem, layout, register, layout.tiles[t], wet));
        double[] totals = IntStream.range(0, problem.variables())
                .mapToDouble(k -> Arrays.stream(tallies)
                        .mapToDouble(tally -> tally.totals[k])
                        .sum())
                .toArray();
        int shown = tallies[0].min.length;
        // The greatest values, then the negatives of the least.
        double[] extremes = IntStream.range(0, 2 * shown)
                .mapToDouble(k -> Arrays.stream(tallies)
                        .mapToDouble(tally -> k < shown ? tally.max[k] : -tally.min[k - shown])
                        .max()
                        .orElseThrow())
                .toArray();
        problem.ranks().sum(totals);
        problem.ranks().max(extremes);
        return new Statistics(
                Arrays.stream(totals).boxed().toList(),
                Arrays.stream(extremes, shown, 2 * shown)
                        .mapToObj(value -> -value)
                        .toList(),
                Arrays.stream(extremes, 0, shown).boxed().toList());
    }

    private static double greatestDepth(Problem problem, Layout layout, double[][] register) {
        double[] depth = {0};
        if (problem.law().levelOutput().isPresent()) {
            depth[0] = Arrays.stream(register[0], 0, layout.points()).max().orElse(0);
            problem.ranks().max(depth);
        }
        return depth[0];
    }

    static void read(Problem problem, double[][] register, int slot, double[] state) {
        Store.read(register, slot, state);
        problem.law().derive(state);
    }

    private static final class TileTally {
        final double[] totals;
        final double[] min;
        final double[] max;

        /** The level counts only where the depth is at least {@code wet}. */
        TileTally(Problem problem, Layout layout, double[][] register, Tile tile, double wet) {
            int level = problem.law().levelOutput().orElse(-1);
            totals = new double[problem.variables()];
            min = new double[problem.law().outputs().size()];
            max = new double[min.length];
            OutputValues outputs = new OutputValues(problem.law());
            Arrays.fill(min, Double.POSITIVE_INFINITY);
            Arrays.fill(max, Double.NEGATIVE_INFINITY);
            double[] lost = new double[totals.length];
            double[] state = new double[problem.law().stateSize()];
            for (int slot = tile.firstSlot; slot < tile.firstSlot + tile.size; slot++) {
                read(problem, register, slot, state);
                double volume = layout.volumes[slot];
                for (int k = 0; k < totals.length; k++) {
                    // Kahan's sum: users judge conservation by these totals.
                    double term = volume * state[k] - lost[k];
                    double total = totals[k] + term;
                    lost[k] = (total - totals[k]) - term;
                    totals[k] = total;
                }
                double[] values = outputs.of(state);
                for (int k = 0; k < min.length; k++) {
                    if (k == level && values[0] < wet) {
                        continue;
                    }
                    min[k] = values[k] < min[k] ? values[k] : min[k];
                    max[k] = values[k] > max[k] ? values[k] : max[k];
                }
            }
        }
    }
}
