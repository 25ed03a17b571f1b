package org.pointflux.solver.march;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StiffSource;
import org.pointflux.solver.kernel.ColumnTables;
import org.pointflux.solver.kernel.Kernel;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.parallel.TileMaximum;
import org.pointflux.solver.residual.Residual;

/**
 * One thread's update of a tile in a Shu-Osher stage: a forward Euler step, the law's stiff source, and a blend with
 * earlier states.
 */
final class StageUpdate {
    private final StagePlan plan;
    private final Registers registers;
    private final double[] stepOverVolume;
    private final double[] volumes;
    private final ConservationLaw law;
    private final @Nullable StiffSource stiff;
    private final Kernel kernel;
    private final int variables;

    /** The new states, from the tile's first slot on. They overwrite the thread's buffer, which is still in the cache. */
    private final Columns next;

    private final Columns window = Columns.allocate(0, 0);
    private final double[] scale;
    private final double[] euler;
    private final double[] point;

    StageUpdate(Residual residual, int thread, StagePlan plan, Registers registers, double[] stepOverVolume) {
        this.plan = plan;
        this.registers = registers;
        this.stepOverVolume = stepOverVolume;
        volumes = residual.layout.volumes;
        law = residual.problem.law();
        stiff = law.stiffSource().orElse(null);
        variables = residual.problem.variables();
        kernel = residual.buffer(thread).kernel;
        next = residual.buffer(thread).states.columns;
        scale = new double[residual.layout.capacity()];
        euler = new double[scale.length];
        point = new double[law.stateSize()];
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

    /** Writes a tile's result of a stage into its register, and says whether all of it is admissible. */
    boolean finish(Tile tile, int stage, Columns residual, double step) {
        double[][] source = registers.of(stage);
        double[][] target = registers.of(stage + 1);
        eulerStep(tile, source, residual, plan.stages[stage].step() * step);
        for (int k = 0; k < variables; k++) {
            blend(tile, stage, k);
            System.arraycopy(next.array(), next.start(k), target[k], tile.firstSlot, tile.size);
        }
        int count = ColumnTables.padded(tile.size);
        ColumnTables.pad(next, source.length, tile.size, count);
        return kernel.derive(count, next);
    }

    /** A tile's states after a forward Euler step and the stiff source, in scratch space. */
    Columns eulerStep(Tile tile, double[][] source, Columns residual, double length) {
        for (int i = 0; i < tile.size; i++) {
            scale[i] = length * stepOverVolume[tile.firstSlot + i];
        }
        for (int k = 0; k < source.length; k++) {
            System.arraycopy(source[k], tile.firstSlot, next.array(), next.start(k), tile.size);
        }
        int count = ColumnTables.padded(tile.size);
        for (int k = 0; k < variables; k++) {
            kernel.lanes.addProduct(count, residual.array(), residual.start(k), scale, 0, next.array(), next.start(k));
        }
        if (stiff != null) {
            relax(tile, stiff);
        }
        return next;
    }

    private void relax(Tile tile, StiffSource source) {
        for (int i = 0; i < tile.size; i++) {
            ColumnTables.read(next, i, point);
            law.derive(point);
            source.relax(point, scale[i] * volumes[tile.firstSlot + i]);
            ColumnTables.write(point, next, i);
        }
    }

    /** Moves the result of the Euler step toward each earlier state, by that state's weight. */
    private void blend(Tile tile, int stage, int variable) {
        int count = ColumnTables.padded(tile.size);
        // With one weight, the result of the Euler step can be read where it is overwritten.
        boolean inPlace = plan.blended[stage].length <= 1;
        if (!inPlace) {
            System.arraycopy(next.array(), next.start(variable), euler, 0, count);
        }
        for (int j : plan.blended[stage]) {
            kernel.lanes.blend(
                    count,
                    next.array(),
                    next.start(variable),
                    plan.stages[stage].weight(j),
                    registers.of(j)[variable],
                    tile.firstSlot,
                    inPlace ? next.array() : euler,
                    inPlace ? next.start(variable) : 0);
        }
    }
}
