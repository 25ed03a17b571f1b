package org.pointflux.solver.implicit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.physics.Columns;
import org.pointflux.linear.block.Partition;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.residual.Residual;

/** All terms of the steady equations, the law's stiff source too, as vectors; and sums over the cloud. */
final class SteadyResidual {
    /** Where nothing moves, as on dry land, the spectral radius is taken as this fraction of what the mean wave speed would give. */
    private static final double LEAST_RADIUS = 0.1;

    /** Is added to each spectral radius, so that it can be divided by even if nothing moves anywhere. */
    private static final double TINY = 1e-100;

    /** Adds a range of own slots to some numbers. */
    interface Tally {
        void add(int from, int to, double[] numbers);
    }

    final Residual terms;
    final Problem problem;
    final Layout layout;
    final int variables;

    /** The own slots, by tiles. */
    final Partition tiles;

    long evaluations;

    /** One for each thread, or none. */
    private final List<StiffRateLoop> stiffRates;

    /** By slot, about the area of the cell's faces. */
    private final double[] areas;

    SteadyResidual(Residual terms) {
        this.terms = terms;
        problem = terms.problem;
        layout = terms.layout;
        variables = problem.variables();
        tiles = new Partition(
                IntStream.concat(
                                Stream.of(layout.tiles).mapToInt(tile -> tile.firstSlot), IntStream.of(layout.points()))
                        .toArray(),
                (tasks, task) -> terms.passes.run((thread, tile) -> {
                    if (tile.index < tasks) {
                        task.accept(tile.index);
                    }
                }));
        stiffRates = problem.law().stiffSource().stream()
                .flatMap(source -> Stream.generate(() -> terms.kernels.calling(
                                "the law's stiff source", () -> new StiffRateLoop(problem, source, layout.stride())))
                        .limit(terms.passes.threads()))
                .toList();
        areas = new double[layout.points()];
        Arrays.setAll(areas, slot -> layout.volumes[slot] / problem.cloud().spacing(layout.pointAt(slot)));
    }

    /** Finds an iterate's residual and spectral radii. */
    void evaluate(Iterate iterate) {
        evaluations++;
        terms.evaluate(iterate.state, 0, (thread, tile, residual) -> {
            System.arraycopy(residual.array(), residual.start(variables), iterate.radii, tile.firstSlot, tile.size);
            for (int slot = tile.firstSlot; slot < tile.firstSlot + tile.size; slot++) {
                iterate.radii[slot] += TINY;
            }
            keep(thread, tile, iterate.state, iterate.radii, residual, iterate.residual);
        });
        double[] totals = sums(2, (from, to, sums) -> {
            for (int slot = from; slot < to; slot++) {
                sums[0] += iterate.radii[slot];
                sums[1] += areas[slot];
            }
        });
        double speed = totals[0] / totals[1];
        for (int slot = 0; slot < areas.length; slot++) {
            iterate.radii[slot] = Math.max(iterate.radii[slot], LEAST_RADIUS * speed * areas[slot]);
        }
    }

    /**
     * Finds the residual of a state very near the iterate that was last evaluated.
     *
     * @param exactly whether the limiter's tolerance follows the state. That costs a pass, and only the last steps need it.
     */
    void evaluateNearby(double[][] state, Iterate near, boolean exactly, double[] into) {
        evaluations++;
        Residual.Sink sink = (thread, tile, residual) -> keep(thread, tile, state, near.radii, residual, into);
        if (exactly) {
            terms.evaluate(state, 0, sink);
        } else {
            terms.evaluateNearby(state, 0, sink);
        }
    }

    void addStiffSource(int thread, Tile tile, double[][] state, double[] radii, Columns residual) {
        if (!stiffRates.isEmpty()) {
            stiffRates.get(thread).add(tile, state, layout.volumes, radii, residual);
        }
    }

    /** Some sums over all ranks' points. */
    double[] sums(int count, Tally tally) {
        double[] sums = new double[count];
        for (double[] ofTile : byTile(count, tally)) {
            Arrays.setAll(sums, k -> sums[k] + ofTile[k]);
        }
        problem.ranks().sum(sums);
        return sums;
    }

    /** Some greatest values over all ranks' points, none below 0. */
    double[] greatest(int count, Tally tally) {
        double[] greatest = new double[count];
        for (double[] ofTile : byTile(count, tally)) {
            Arrays.setAll(greatest, k -> Math.max(greatest[k], ofTile[k]));
        }
        problem.ranks().max(greatest);
        return greatest;
    }

    private double[][] byTile(int count, Tally tally) {
        double[][] numbers = new double[tiles.parts()][count];
        tiles.forEach((tile, from, to) -> tally.add(from, to, numbers[tile]));
        return numbers;
    }

    private void keep(int thread, Tile tile, double[][] state, double[] radii, Columns residual, double[] into) {
        addStiffSource(thread, tile, state, radii, residual);
        double[] values = residual.array();
        for (int k = 0; k < variables; k++) {
            for (int i = 0, first = residual.start(k); i < tile.size; i++) {
                into[(tile.firstSlot + i) * variables + k] = values[first + i];
            }
        }
    }
}
