package org.pointflux.solver.reconstruction;

import java.util.Arrays;
import org.pointflux.api.physics.Columns;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.Gather;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;

/** One thread's gradients of some variables, with the weights of the slopes but no limiter. */
public final class UnlimitedGradients {
    private final GradientStencil[][] stencils;
    private final AxisSlopes axis;

    /** For each variable: its value at each point of a batch, and then, link after link, at each point's neighbour. */
    private final Columns values;

    /** By the number of variables. */
    private final Gather[] gathers;

    private final int dimension;

    /** By the number of links. */
    private final WeightedSum[] loops;

    /** For a batch whose slots are not consecutive. */
    private final double[][] byLane;

    /** Takes the variables' places among the law's, which say what symmetry allows them on an axis. */
    public UnlimitedGradients(
            Problem problem, Layout layout, Kernels kernels, GradientWeights weights, int[] variables) {
        stencils = weights.byTile(layout);
        axis = new AxisSlopes(problem, layout, variables);
        int[] linkCounts = weights.linkCounts();
        int mostLinks = Arrays.stream(linkCounts).max().orElse(0);
        values = Columns.allocate(variables.length, (1 + mostLinks) * Gradients.BATCH);
        dimension = problem.dimension();
        gathers = new Gather[variables.length + 1];
        Arrays.setAll(gathers, count -> Gather.of(kernels, count, layout.stride(), Loop.stride(values)));
        loops = new WeightedSum[mostLinks + 1];
        for (int links : linkCounts) {
            loops[links] = kernels.own(links, () -> new WeightedSum(links, problem.dimension()));
        }
        byLane = new double[variables.length * problem.dimension()][Gradients.BATCH];
    }

    /**
     * Finds the gradients at a tile's own points.
     *
     * @param table the variables in the tile's rows
     * @param bySlot takes the derivative of each variable along each axis, or of the first few
     */
    public void find(Tile tile, Columns table, double[][] bySlot) {
        for (GradientStencil stencil : stencils[tile.index]) {
            gathers[bySlot.length / dimension].copy(stencil.rows.length, table, stencil.rows, 0, values);
            if (stencil.isConsecutive()) {
                loops[stencil.links].apply(stencil, values, bySlot.length, bySlot, tile.firstSlot + stencil.places[0]);
            } else {
                loops[stencil.links].apply(stencil, values, bySlot.length, byLane, 0);
                stencil.scatter(byLane, 0, stencil.count, bySlot, tile.firstSlot);
            }
        }
        axis.apply(tile, bySlot);
    }

    private static final class WeightedSum extends Loop {
        private final Operand values;
        private final Operand weights;
        private final Operand gradient;

        WeightedSum(int links, int dimension) {
            values = input(1 + links, Gradients.BATCH);
            weights = input(dimension * links, Gradients.BATCH);
            gradient = output(dimension, ANY_STRIDE);
        }

        void apply(GradientStencil stencil, Columns gathered, int columns, double[][] into, int first) {
            weights.at(0, stencil.weights, 0);
            for (int k = 0; k * gradient.values.length < columns; k++) {
                values.at(0, gathered.array(), gathered.start(k));
                gradient.at(into, k * gradient.values.length, first);
                run(stencil.count);
            }
        }

        @Override
        protected void body() {
            int links = values.values.length - 1;
            Arrays.fill(gradient.values, 0);
            for (int link = 0; link < links; link++) {
                for (int axis = 0; axis < gradient.values.length; axis++) {
                    gradient.values[axis] +=
                            (values.values[1 + link] - values.values[0]) * weights.values[axis * links + link];
                }
            }
        }
    }
}
