package org.pointflux.solver;

import java.util.stream.Stream;
import org.pointflux.api.physics.Columns;

/** Finds the limited slopes of a tile's points, for all tiles to read. */
final class SlopeLoop {
    private static final int SIZE = SlopeGroup.SIZE;

    private final Store store;
    private final Kernel kernel;
    private final int dimension;
    private final int variables;
    private final boolean mayRunDry;
    private final double[] values;
    private final double[] slopes;

    SlopeLoop(Problem problem, Layout layout, Store store, Kernel kernel) {
        this.store = store;
        this.kernel = kernel;
        dimension = problem.dimension();
        variables = problem.stored();
        mayRunDry = problem.law().mayRunDry();
        values = new double
                [Stream.of(layout.tiles)
                        .flatMap(tile -> Stream.of(tile.groups))
                        .mapToInt(group -> group.rows.length)
                        .max()
                        .orElse(0)];
        slopes = new double[3 * SIZE];
    }

    /** Notes the extremes of the sloped variables in a tile's rows. */
    void survey(Tile tile, Columns sloped) {
        for (int k = 0; k < variables; k++) {
            double least = sloped.get(k, 0);
            double greatest = least;
            for (int row = 1; row < tile.rows; row++) {
                double value = sloped.get(k, row);
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
            }
            store.leeway.least[k][tile.index] = least;
            store.leeway.greatest[k][tile.index] = greatest;
        }
    }

    void find(Tile tile, Columns sloped) {
        // A value that is no number leaves its own point and all its neighbours without a slope.
        for (int row = 0; mayRunDry && row < tile.rows; row++) {
            for (int k = variables - 1; k >= 0 && sloped.get(0, row) <= store.leeway.dryBelow; k--) {
                sloped.set(k, row, Double.NaN);
            }
        }
        Leeway leeway = store.leeway;
        for (int g = 0; g < tile.groups.length; g++) {
            SlopeGroup group = tile.groups[g];
            for (int k = 0; k < variables; k++) {
                RowTable.gather(group.rows.length, sloped.array(), sloped.start(k), group.rows, 0, values, 0);
                kernel.lanes.slopes(group, dimension, values, leeway.share, leeway.ranges[k], leeway.floors[k], slopes);
                for (int axis = 0; axis < dimension; axis++) {
                    System.arraycopy(
                            slopes,
                            axis * SIZE,
                            store.slopes[k * dimension + axis],
                            tile.firstSlot + g * SIZE,
                            Math.min(SIZE, tile.size - g * SIZE));
                }
            }
        }
    }
}
