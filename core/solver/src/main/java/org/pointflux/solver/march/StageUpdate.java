package org.pointflux.solver.march;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.kernel.ColumnTables;
import org.pointflux.solver.kernel.LawLoops;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.parallel.TileMaximum;
import org.pointflux.solver.residual.Residual;

/** One thread's update of a tile in a stage. */
final class StageUpdate {

    private final Registers registers;
    private final double[] stepOverVolume;
    private final double[] volumes;
    private final LawLoops law;
    private final StageLoop loop;
    private final int variables;

    /** The new states, from the tile's first slot on. They overwrite the thread's buffer, which is still in the cache. */
    private final Columns next;

    /** Takes the Euler steps that no later stage needs, of an integrator that keeps others. */
    private final Columns discarded;

    private final Columns stiffGains;
    private final @Nullable ErrorEstimate error;
    private final int thread;
    private final Columns window = Columns.allocate(0, 0);

    /** It serves any plan in the registers that blends no more terms than a given one. */
    StageUpdate(
            Residual residual,
            int thread,
            StagePlan plan,
            Registers registers,
            double[] stepOverVolume,
            @Nullable ErrorEstimate error) {
        this.thread = thread;
        this.error = error;

        this.registers = registers;
        this.stepOverVolume = stepOverVolume;
        volumes = residual.layout.volumes;
        variables = residual.problem.variables();
        law = residual.buffer(thread).law;
        next = residual.buffer(thread).states.columns;
        int blends =
                Stream.of(plan.blended).mapToInt(states -> states.length).max().orElseThrow();
        boolean keeps = plan.keepsEulerSteps();
        discarded = Columns.allocate(keeps ? variables : 0, residual.layout.stride());
        Supplier<StageLoop> loops = () -> new StageLoop(residual.problem, blends, keeps, residual.layout.stride());
        loop = residual.problem.law().stiffSource().isPresent()
                ? residual.kernels.calling("the law's stiff source", List.of(blends, keeps), loops)
                : residual.kernels.own(List.of(blends, keeps), loops);
        stiffGains = Columns.allocate(loop.stiffGain.values.length, residual.layout.stride());
    }

    /** Keeps a tile's residual of the present state. */
    void keep(Tile tile, Columns residual) {
        Columns kept = kept(tile);
        for (int k = 0; k < variables; k++) {
            System.arraycopy(residual.array(), residual.start(k), kept.array(), kept.start(k), tile.size);
        }
    }

    Columns kept(Tile tile) {
        return window.moveTo(registers.presentResidual, tile.firstSlot);
    }

    /** Finds the point of a tile with the shortest stable step. A wave speed that is NaN allows no step at all. */
    void reportInverseStep(Tile tile, Columns residual, TileMaximum into) {
        double largest = 0;
        int where = 0;
        for (int i = 0; i < tile.size; i++) {
            double inverseStep = residual.get(variables, i) * stepOverVolume[tile.firstSlot + i];
            if (!(inverseStep <= largest)) {
                largest = Double.isNaN(inverseStep) ? Double.POSITIVE_INFINITY : inverseStep;
                where = i;
            }
        }
        into.report(tile, largest, tile.firstSlot + where);
    }

    /** Finds one over the shortest stable step that the waves alone would allow in a tile. */
    void reportInverseWaveStep(Tile tile, Columns residual, TileMaximum into) {
        double largest = 0;
        for (int i = 0; i < tile.size; i++) {
            double inverseStep =
                    (residual.get(variables, i) - residual.get(variables + 1, i)) * stepOverVolume[tile.firstSlot + i];
            largest = inverseStep > largest ? inverseStep : largest;
        }
        into.report(tile, largest, tile.firstSlot);
    }

    /** Writes a tile's result of a stage into its register, and says whether all of it is admissible. */
    boolean finish(Tile tile, int stage, Columns residual, double step) {
        StagePlan plan = registers.plan;
        begin(tile, registers.of(stage), residual);
        for (int j = 0; j < plan.blended[stage].length; j++) {
            int earlier = plan.blended[stage][j];
            loop.earlier[j].at(registers.of(earlier), 0, tile.firstSlot);
            loop.setWeight(j, plan.weight(stage, earlier));
        }
        if (plan.keptEulerSteps[stage]) {
            loop.unblended.at(registers.of(plan.eulerStepOf(stage)), 0, tile.firstSlot);
        }
        loop.target.at(registers.of(stage + 1), 0, tile.firstSlot);
        loop.apply(tile.size, plan.stages[stage].step() * step);
        int count = ColumnTables.padded(tile.size);
        ColumnTables.pad(next, loop.copy.values.length, tile.size, count);
        boolean admissible = law.derive(count, next);
        if (error != null) {
            error.add(thread, tile, stage, residual, step, next);
        }
        return admissible;
    }

    /** Does what {@link #finish} would for a tile whose residual is 0, and whose terms in this step all equal the present state. */
    void finishIdle(Tile tile, int stage) {
        copyPresent(tile, registers.of(stage + 1));
        if (registers.plan.keptEulerSteps[stage]) {
            copyPresent(tile, registers.of(registers.plan.eulerStepOf(stage)));
        }
    }

    private void copyPresent(Tile tile, double[][] into) {
        for (int k = 0; k < variables; k++) {
            double[] from = registers.of(0)[k];
            double[] to = into[k];
            for (int slot = tile.firstSlot, end = slot + tile.size; slot < end; slot++) {
                // Adding the residual turns -0.0 into 0.0.
                to[slot] = from[slot] + 0.0;
            }
        }
    }

    /** How fast the stiff source added the first conserved variable to a tile, in the stage that was just finished. */
    double stiffRate(Tile tile, int stage, double step) {
        if (loop.stiffGain.values.length == 0) {
            return 0;
        }
        double gain = 0;
        for (int i = 0; i < tile.size; i++) {
            gain += stiffGains.get(0, i);
        }
        return gain == 0 ? 0 : gain / (registers.plan.stages[stage].step() * step);
    }

    /** A tile's states after a forward Euler step and the stiff source, in scratch space. */
    Columns eulerStep(Tile tile, double[][] source, Columns residual, double length) {
        begin(tile, source, residual);
        loop.target.at(next, 0);
        loop.apply(tile.size, length);
        return next;
    }

    /** One loop serves all stages. A blend that a stage does not need has no weight, and reads what is at hand. */
    private void begin(Tile tile, double[][] source, Columns residual) {
        loop.source.at(source, 0, tile.firstSlot);
        loop.residual.at(residual, 0);
        loop.stepOverVolume.at(0, stepOverVolume, tile.firstSlot);
        loop.volume.at(0, volumes, tile.firstSlot);
        loop.copy.at(next, 0);
        loop.unblended.at(discarded, 0);
        loop.stiffGain.at(stiffGains, 0);
        for (int j = 0; j < loop.earlier.length; j++) {
            loop.earlier[j].at(source, 0, tile.firstSlot);
            loop.setWeight(j, 0);
        }
    }
}
