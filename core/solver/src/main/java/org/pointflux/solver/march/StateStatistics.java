package org.pointflux.solver.march;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.physics.OutputValues;
import org.pointflux.api.run.Statistics;
import org.pointflux.solver.kernel.States;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.residual.Residual;

/** Finds the totals and extremes of a state, on all threads and ranks. */
public final class StateStatistics {
    /** For the extremes of a water level, a point counts as dry below this fraction of the greatest depth. */
    private static final double DRY = 1e-6;

    private StateStatistics() {}

    public static Statistics of(Residual residual, double[][] state) {
        Problem problem = residual.problem;
        OfTile[] tiles = new OfTile[residual.layout.tiles.length];
        double wet = DRY * greatestDepth(problem, residual.layout, state);
        residual.passes.run(
                (thread, tile) -> tiles[tile.index] = new OfTile(problem, residual.layout, state, tile, wet));
        double[] totals = IntStream.range(0, problem.variables())
                .mapToDouble(k ->
                        Stream.of(tiles).mapToDouble(tile -> tile.totals[k]).sum())
                .toArray();
        int outputs = tiles[0].min.length;
        // The greatest values, then the negatives of the least.
        double[] extremes = IntStream.range(0, 2 * outputs)
                .mapToDouble(k -> Stream.of(tiles)
                        .mapToDouble(tile -> k < outputs ? tile.max[k] : -tile.min[k - outputs])
                        .max()
                        .orElseThrow())
                .toArray();
        problem.ranks().sum(totals);
        problem.ranks().max(extremes);
        return new Statistics(
                Arrays.stream(totals).boxed().toList(),
                Arrays.stream(extremes, outputs, 2 * outputs)
                        .mapToObj(value -> -value)
                        .toList(),
                Arrays.stream(extremes, 0, outputs).boxed().toList());
    }

    private static double greatestDepth(Problem problem, Layout layout, double[][] state) {
        double[] depth = {0};
        if (problem.law().levelOutput().isPresent()) {
            depth[0] = Arrays.stream(state[0], 0, layout.points()).max().orElse(0);
            problem.ranks().max(depth);
        }
        return depth[0];
    }

    private static final class OfTile {
        final double[] totals;
        final double[] min;
        final double[] max;

        /** What Kahan's sum has yet to add to each total. Users judge conservation by these. */
        private final double[] lost;

        private final int level;
        private final double wet;

        /** The level counts only where the depth is at least {@code wet}. */
        OfTile(Problem problem, Layout layout, double[][] state, Tile tile, double wet) {
            this.wet = wet;
            level = problem.law().levelOutput().orElse(-1);
            totals = new double[problem.variables()];
            lost = new double[totals.length];
            min = new double[problem.law().outputs().size()];
            max = new double[min.length];
            Arrays.fill(min, Double.POSITIVE_INFINITY);
            Arrays.fill(max, Double.NEGATIVE_INFINITY);
            States states = new States(problem.law());
            OutputValues outputs = new OutputValues(problem.law());
            double[] point = new double[problem.law().stateSize()];
            for (int slot = tile.firstSlot; slot < tile.firstSlot + tile.size; slot++) {
                states.read(state, slot, point);
                addToTotals(layout.volumes[slot], point);
                addToExtremes(outputs.of(point));
            }
        }

        private void addToTotals(double volume, double[] point) {
            for (int k = 0; k < totals.length; k++) {
                double term = volume * point[k] - lost[k];
                double total = totals[k] + term;
                lost[k] = (total - totals[k]) - term;
                totals[k] = total;
            }
        }

        private void addToExtremes(double[] values) {
            for (int k = 0; k < min.length; k++) {
                if (k != level || values[0] >= wet) {
                    min[k] = values[k] < min[k] ? values[k] : min[k];
                    max[k] = values[k] > max[k] ? values[k] : max[k];
                }
            }
        }
    }
}
