package org.pointflux.solver;

import java.util.Arrays;
import org.pointflux.api.physics.Columns;

/** One thread's scratch space, and what it does to a tile. */
final class TileWorker {
    private final Store store;
    private final StagePlan plan;
    private final int variables;
    private final boolean localSteps;
    private final Kernel kernel;
    private final EdgeLoop edges;
    private final FaceLoop faces;
    private final PointSources sources;

    /** By row. */
    private final Columns states;

    private final Columns sums;

    /** By slot, counted from the tile's first. */
    private final Columns inflow;

    private final Columns next;
    private final double[] scale;

    TileWorker(Problem problem, Layout layout, Store store, StagePlan plan, boolean vectors) {
        this.store = store;
        this.plan = plan;
        this.variables = problem.variables();
        this.localSteps = problem.localSteps();
        this.kernel = new Kernel(problem, vectors);
        this.edges = new EdgeLoop(problem, kernel);
        this.faces = new FaceLoop(problem, kernel);
        this.sources = new PointSources(problem, layout);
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
        if (localSteps) {
            setLocalPace(tile);
        }
        findStiffness(tile);
    }

    /** Does one stage, whose source state holds at the given time. The first uses what {@link #evaluate} kept. */
    void stage(Tile tile, int stage, double time, double step) {
        double[][] source = store.registers[plan.registers[stage]];
        if (stage == 0) {
            for (int k = 0; k < variables; k++) {
                System.arraycopy(store.inflow[k], tile.firstSlot, inflow.array(), inflow.start(k), tile.size);
            }
        } else {
            sumFluxes(tile, source, time);
            findStiffness(tile);
        }
        int count = Kernel.padded(tile.size);
        double eulerStep = plan.stages[stage].step() * step;
        for (int i = 0; i < tile.size; i++) {
            scale[i] = eulerStep * store.pace[tile.firstSlot + i];
        }
        for (int k = 0; k < source.length; k++) {
            System.arraycopy(source[k], tile.firstSlot, next.array(), next.start(k), tile.size);
        }
        for (int k = 0; k < variables; k++) {
            kernel.lanes.advance(count, next.array(), next.start(k), inflow.array(), inflow.start(k), scale);
        }
        sources.relax(tile, next, scale);
        double[][] target = store.registers[plan.registers[stage + 1]];
        for (int k = 0; k < variables; k++) {
            blend(tile, stage, k);
            System.arraycopy(next.array(), next.start(k), target[k], tile.firstSlot, tile.size);
        }
        pad(next, source.length, tile.size, count);
        store.troubled[tile.index] = !kernel.derive(count, next);
    }

    private void blend(Tile tile, int stage, int variable) {
        for (int j = 0; j <= stage; j++) {
            if (plan.blends[stage][j] != 0) {
                kernel.lanes.blend(
                        Kernel.padded(tile.size),
                        next.array(),
                        next.start(variable),
                        plan.blends[stage][j],
                        store.registers[plan.registers[j]][variable],
                        tile.firstSlot);
            }
        }
    }

    private void sumFluxes(Tile tile, double[][] source, double time) {
        // Runs are padded, and reach past the last row.
        int rows = Kernel.padded(tile.rows) + Columns.ROWS;
        for (int k = 0; k < source.length; k++) {
            tile.allRows.load(source[k], states.array(), states.start(k));
        }
        pad(states, source.length, tile.rows, rows);
        kernel.derive(rows, states);
        for (int k = 0; k <= variables; k++) {
            Arrays.fill(sums.array(), sums.start(k), sums.start(k) + rows, 0);
        }
        edges.add(tile.edges, states, sums);
        faces.add(tile.faces, states, source, time, sums, store.outflows);
        for (int k = 0; k <= variables; k++) {
            tile.ownRows.store(sums.array(), sums.start(k), inflow.array(), inflow.start(k), tile.firstSlot);
        }
        sources.add(tile, source, time, inflow);
    }

    /** Fills the rows that only complete a vector with copies of the first, which are admissible if it is. */
    private static void pad(Columns table, int columns, int from, int to) {
        for (int k = 0; k < columns; k++) {
            Arrays.fill(table.array(), table.start(k) + from, table.start(k) + to, table.get(k, 0));
        }
    }

    /** Makes a step of 1 each point's own limit, and measures the change that it would bring. */
    private void setLocalPace(Tile tile) {
        double rates = 0;
        double sizes = 0;
        for (int i = 0; i < tile.size; i++) {
            double pace = inflow.get(variables, i) > 0 ? 1 / inflow.get(variables, i) : 0;
            store.pace[tile.firstSlot + i] = pace;
            for (int k = 0; k < variables; k++) {
                double rate = pace * inflow.get(k, i);
                double value = store.present()[k][tile.firstSlot + i];
                rates += rate * rate;
                sizes += value * value;
            }
        }
        store.squaredRates[tile.index] = rates;
        store.squaredStates[tile.index] = sizes;
    }

    private void findStiffness(Tile tile) {
        double largest = 0;
        int where = 0;
        for (int i = 0; i < tile.size; i++) {
            double stiffness = inflow.get(variables, i) * store.pace[tile.firstSlot + i];
            if (!(stiffness <= largest)) {
                largest = Double.isNaN(stiffness) ? Double.POSITIVE_INFINITY : stiffness;
                where = i;
            }
        }
        store.stiffness[tile.index] = largest;
        store.stiffestSlot[tile.index] = tile.firstSlot + where;
    }
}
