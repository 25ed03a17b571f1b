package org.pointflux.solver.residual;

import java.util.Arrays;
import java.util.stream.Stream;
import org.pointflux.api.physics.Gas;
import org.pointflux.api.space.Ranks;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.parallel.TileMaximum;
import org.pointflux.solver.parallel.TilePasses;
import org.pointflux.solver.problem.LowMachFlux;
import org.pointflux.solver.problem.Problem;

/** Finds a state's greatest Mach number, for a {@link LowMachFlux} that follows it. */
final class GreatestMach {
    private final LowMachFlux flux;
    private final Ranks ranks;
    private final TilePasses passes;
    private final TileMaximum squares;
    private final TilePasses.Task scan;
    private final double[] greatest = new double[1];

    /** The state of the pass under way. */
    private double[][] state = {};

    GreatestMach(LowMachFlux flux, Problem problem, Layout layout, Kernels kernels, TilePasses passes) {
        this.flux = flux;
        this.passes = passes;
        ranks = problem.ranks();
        squares = new TileMaximum(problem.cloud(), layout);
        MachLoop[] loops = Stream.generate(() -> kernels.calling(Kernels.LAW, () -> new MachLoop(problem)))
                .limit(passes.threads())
                .toArray(MachLoop[]::new);
        scan = (thread, tile) -> squares.report(tile, loops[thread].greatestSquare(tile, state), tile.firstSlot);
    }

    /** Shows it to the flux. Every rank must call it. */
    void update(double[][] at) {
        state = at;
        passes.run(scan);
        greatest[0] = squares.onThisRank();
        ranks.max(greatest);
        flux.follow(Math.sqrt(Math.max(0, greatest[0])));
    }

    private static final class MachLoop extends Loop {
        private final Gas gas;
        private final Operand stored;
        private final Operand square = tally(1);
        private final double[] state;

        MachLoop(Problem problem) {
            gas = (Gas) problem.law();
            stored = input(problem.stored(), ANY_STRIDE);
            state = new double[gas.stateSize()];
        }

        double greatestSquare(Tile tile, double[][] bySlot) {
            stored.at(bySlot, 0, tile.firstSlot);
            run(tile.size);
            return square.takeGreatest(0);
        }

        @Override
        protected void body() {
            Arrays.fill(state, 0);
            System.arraycopy(stored.values, 0, state, 0, stored.values.length);
            gas.derive(state);
            double sum = 0;
            for (int axis = 0; axis < gas.dimension(); axis++) {
                sum += gas.velocity(state, axis) * gas.velocity(state, axis);
            }
            square.values[0] = sum / (gas.soundSpeed(state) * gas.soundSpeed(state));
        }
    }
}
