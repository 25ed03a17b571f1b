package org.pointflux.solver;

import java.util.Arrays;
import org.pointflux.api.physics.Columns;

/** One thread's scratch space, and what it does to a tile. */
final class TileWorker {
    private final Layout layout;
    private final Store store;
    private final StagePlan plan;
    private final int variables;
    private final Kernel kernel;
    private final EdgeLoop edges;
    private final FaceLoop faces;

    /** By row. */
    private final Columns states;

    private final Columns sums;

    /** By slot, counted from the tile's first. */
    private final Columns inflow;

    private final Columns next;
    private final double[] scale;

    TileWorker(Problem problem, Layout layout, Store store, StagePlan plan, boolean vectors) {
        this.layout = layout;
        this.store = store;
        this.plan = plan;
        this.variables = problem.variables();
        this.kernel = new Kernel(problem, vectors);
        this.edges = new EdgeLoop(problem, kernel);
        this.faces = new FaceLoop(problem, kernel);
        int rows = Kernel.padded(layout.mostRows()) + Columns.ROWS;
        this.states = Columns.allocate(problem.law().stateSize(), rows);
        this.sums = Columns.allocate(variables + 1, rows);
        this.inflow = Columns.allocate(variables + 1, rows);
        this.next = Columns.allocate(problem.law().stateSize(), rows);
        this.scale = new double[rows];
    }

    /** Finds and keeps the right-hand side of the present state, before the step's length is known. */
    void evaluate(Tile tile, double time) {
        sumFluxes(tile, store.present(), time);
        for (int k = 0; k <= variables; k++) {
            System.arraycopy(inflow.array(), inflow.start(k), store.inflow[k], tile.firstSlot, tile.size);
        }
    }

    /** Does one stage. The first uses the right-hand side that {@link #evaluate} kept. */
    void stage(Tile tile, int stage, double time, double step) {
        double[][] source = store.registers[plan.registers[stage]];
        if (stage == 0) {
            for (int k = 0; k < variables; k++) {
                System.arraycopy(store.inflow[k], tile.firstSlot, inflow.array(), inflow.start(k), tile.size);
            }
        } else {
            sumFluxes(tile, source, time + plan.times[stage] * step);
        }
        double eulerStep = plan.stages[stage].step() * step;
        for (int i = 0; i < tile.size; i++) {
            scale[i] = eulerStep * layout.inverseVolumes[tile.firstSlot + i];
        }
        for (int k = 0; k < variables; k++) {
            update(tile, stage, k);
        }
        store.troubled[tile.index] = !kernel.derive(Kernel.padded(tile.size), next);
        double[][] target = store.registers[plan.registers[stage + 1]];
        for (int k = 0; k < variables; k++) {
            System.arraycopy(next.array(), next.start(k), target[k], tile.firstSlot, tile.size);
        }
    }

    private void update(Tile tile, int stage, int variable) {
        int count = Kernel.padded(tile.size);
        double[] u = next.array();
        int at = next.start(variable);
        System.arraycopy(store.registers[plan.registers[stage]][variable], tile.firstSlot, u, at, tile.size);
        kernel.lanes.advance(count, u, at, inflow.array(), inflow.start(variable), scale);
        for (int j = 0; j <= stage; j++) {
            if (plan.blends[stage][j] != 0) {
                kernel.lanes.blend(
                        count,
                        u,
                        at,
                        plan.blends[stage][j],
                        store.registers[plan.registers[j]][variable],
                        tile.firstSlot);
            }
        }
        Arrays.fill(u, at + tile.size, at + count, u[at]);
    }

    private void sumFluxes(Tile tile, double[][] source, double time) {
        // Runs are padded, and reach past the last row; the rows there repeat the first.
        int rows = Kernel.padded(tile.rows) + Columns.ROWS;
        for (int k = 0; k < variables; k++) {
            tile.allRows.load(source[k], states.array(), states.start(k));
            Arrays.fill(states.array(), states.start(k) + tile.rows, states.start(k) + rows, states.get(k, 0));
        }
        kernel.derive(rows, states);
        for (int k = 0; k <= variables; k++) {
            Arrays.fill(sums.array(), sums.start(k), sums.start(k) + rows, 0);
        }
        edges.add(tile.edges, states, sums);
        faces.add(tile.faces, states, time, sums, store.outflows);
        for (int k = 0; k <= variables; k++) {
            tile.ownRows.store(sums.array(), sums.start(k), inflow.array(), inflow.start(k), tile.firstSlot);
        }
        findStiffness(tile);
    }

    private void findStiffness(Tile tile) {
        double largest = 0;
        int where = 0;
        for (int i = 0; i < tile.size; i++) {
            double stiffness = inflow.get(variables, i) * layout.inverseVolumes[tile.firstSlot + i];
            if (!(stiffness <= largest)) {
                largest = Double.isNaN(stiffness) ? Double.POSITIVE_INFINITY : stiffness;
                where = i;
            }
        }
        store.stiffness[tile.index] = largest;
        store.stiffestSlot[tile.index] = tile.firstSlot + where;
    }
}
