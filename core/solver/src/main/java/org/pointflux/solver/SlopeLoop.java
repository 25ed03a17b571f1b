package org.pointflux.solver;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.BodyForce;
import org.pointflux.api.physics.Columns;

/** Finds the limited slopes of a tile's points, for all tiles to read. */
final class SlopeLoop {
    private static final int SIZE = SlopeGroup.SIZE;

    private final Store store;
    private final Kernel kernel;
    private final int dimension;
    private final int variables;
    private final boolean mayRunDry;
    private final @Nullable BodyForce force;
    private final Flattening flattening;

    private final BoundaryLimiter boundaryLimiter;
    private final double[][] values;

    private final double[][] slopes;
    private final double[] point;
    private final double[] neighbour;

    SlopeLoop(Problem problem, Layout layout, Store store, Kernel kernel) {
        this.store = store;
        this.kernel = kernel;
        dimension = problem.dimension();
        variables = problem.stored();
        mayRunDry = problem.law().mayRunDry();
        force = problem.bodyForce().orElse(null);

        int mostRows = Stream.of(layout.tiles)
                .flatMap(tile -> Stream.of(tile.groups))
                .mapToInt(group -> group.rows.length)
                .max()
                .orElse(0);
        GroupSlopes found = new GroupSlopes(problem, mostRows);
        values = found.values;
        slopes = found.slopes;
        flattening = new Flattening(problem.law(), found);
        boundaryLimiter = new BoundaryLimiter(problem, found, store.leeway);
        point = new double[variables];
        neighbour = new double[variables];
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
        // Dry points are set to NaN, which zeroes their slopes and those of all their neighbours.
        for (int row = 0; mayRunDry && row < tile.rows; row++) {
            for (int k = variables - 1; k >= 0 && sloped.get(0, row) <= store.leeway.dryBelow; k--) {
                sloped.set(k, row, Double.NaN);
            }
        }
        Leeway leeway = store.leeway;
        for (int g = 0; g < tile.groups.length; g++) {
            SlopeGroup group = tile.groups[g];
            for (int k = 0; k < variables; k++) {
                RowTable.gather(group.rows.length, sloped.array(), sloped.start(k), group.rows, 0, values[k], 0);
            }
            if (force != null) {
                align(force, group);
            }
            for (int k = 0; k < variables; k++) {
                kernel.lanes.slopes(
                        group, dimension, values[k], leeway.share, leeway.ranges[k], leeway.floors[k], slopes[k]);
            }
            flattening.apply(group);
            boundaryLimiter.apply(group);
            for (int column = 0; column < variables * dimension; column++) {
                System.arraycopy(
                        slopes[column / dimension],
                        column % dimension * SIZE,
                        store.slopes[column],
                        tile.firstSlot + g * SIZE,
                        Math.min(SIZE, tile.size - g * SIZE));
            }
        }
    }

    private void align(BodyForce body, SlopeGroup group) {
        for (int lane = 0; lane < SIZE; lane++) {
            Store.read(values, lane, point);
            for (int row = SIZE + lane; row < group.rows.length; row += SIZE) {
                Store.read(values, row, neighbour);
                body.align(point, neighbour);
                for (int k = 0; k < variables; k++) {
                    values[k][row] = neighbour[k];
                }
            }
        }
    }
}
