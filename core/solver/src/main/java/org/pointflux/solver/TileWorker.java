package org.pointflux.solver;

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

    private final SlopeLoop slopes;
    private final Rows rows;

    /** By slot, counted from the tile's first. */
    private final Columns inflow;

    /** By slot too. It shares the space of the rows' states, which are no longer needed by then, to spare the cache. */
    private final Columns next;

    private final double[] scale;
    private final double[] euler;

    TileWorker(Problem problem, Layout layout, Store store, StagePlan plan, boolean vectors) {
        this.store = store;
        this.plan = plan;
        this.variables = problem.variables();
        this.localSteps = problem.localSteps();
        this.kernel = new Kernel(problem, vectors);
        int capacity = Rows.reach(layout.mostRows());
        this.rows = new Rows(problem, capacity, kernel);
        this.edges = new EdgeLoop(problem, kernel, rows);
        this.faces = new FaceLoop(problem, store, kernel, rows);
        this.slopes = new SlopeLoop(problem, layout, store, kernel);
        this.sources = new PointSources(problem, layout);
        this.inflow = Columns.allocate(variables + 1, capacity);
        this.next = rows.states.columns;
        this.scale = new double[capacity];
        this.euler = new double[capacity];
    }

    /** Notes the extremes of the present state, which set the limiter's leeway for a whole step. */
    void survey(Tile tile) {
        rows.loadStates(tile, store.present());
        slopes.survey(tile, rows.sloped.columns);
    }

    /** Finds the slopes of the state that a stage starts from. */
    void findSlopes(Tile tile, int stage) {
        rows.loadStates(tile, store.registers[plan.registers[stage]]);
        slopes.find(tile, rows.sloped.columns);
    }

    /** Finds and keeps the right-hand side of the present state, before the step's length is known. */
    void evaluate(Tile tile, double time) {
        sumFluxes(tile, store.present(), time, false);
        for (int k = 0; k < variables; k++) {
            System.arraycopy(inflow.array(), inflow.start(k), store.inflow[k], tile.firstSlot, tile.size);
        }
        if (localSteps) {
            setLocalPace(tile);
        }
        findStiffness(tile);
    }

    /**
     * Does one stage, whose source state holds at the given time. The first uses what {@link #evaluate} kept.
     *
     * @param marked whether this repeats the stage, which is needed only where points have been marked
     */
    void stage(Tile tile, int stage, double time, double step, boolean marked) {
        if (marked && !rows.loadMarks(tile, store.marks)) {
            return;
        }
        double[][] source = store.registers[plan.registers[stage]];
        if (stage == 0 && !marked) {
            for (int k = 0; k < variables; k++) {
                System.arraycopy(store.inflow[k], tile.firstSlot, inflow.array(), inflow.start(k), tile.size);
            }
        } else {
            sumFluxes(tile, source, time, marked);
            findStiffness(tile);
        }
        int count = Kernel.padded(tile.size);
        double eulerStep = plan.stages[stage].step() * step;
        for (int i = 0; i < tile.size; i++) {
            scale[i] = eulerStep * store.pace[tile.firstSlot + i];
        }
        takeEulerStep(tile, source);
        double[][] target = store.registers[plan.registers[stage + 1]];
        for (int k = 0; k < variables; k++) {
            blend(tile, stage, k);
            System.arraycopy(next.array(), next.start(k), target[k], tile.firstSlot, tile.size);
        }
        Rows.pad(next, source.length, tile.size, count);
        store.troubled[tile.index] = !kernel.derive(count, next);
    }

    /** Makes the next state from a register, the inflow and the scale. */
    private void takeEulerStep(Tile tile, double[][] source) {
        for (int k = 0; k < source.length; k++) {
            System.arraycopy(source[k], tile.firstSlot, next.array(), next.start(k), tile.size);
        }
        for (int k = 0; k < variables; k++) {
            kernel.lanes.addProduct(
                    Kernel.padded(tile.size), inflow.array(), inflow.start(k), scale, 0, next.array(), next.start(k));
        }
        sources.relax(tile, next, scale);
    }

    /** Moves the result of the Euler step toward each earlier state, by that state's weight. */
    private void blend(Tile tile, int stage, int variable) {
        int count = Kernel.padded(tile.size);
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
                    store.registers[plan.registers[j]][variable],
                    tile.firstSlot,
                    inPlace ? next.array() : euler,
                    inPlace ? next.start(variable) : 0);
        }
    }

    private void sumFluxes(Tile tile, double[][] source, double time, boolean marked) {
        rows.loadStates(tile, source);
        rows.loadSlopes(tile, store);
        rows.sums.clear(tile);
        edges.add(tile.edges, marked);
        faces.add(tile.faces, source, time, marked);
        rows.sums.total(tile, inflow);
        sources.add(tile, source, time, inflow);
    }

    /** Makes a step of 1 each point's own limit, and measures the change that it would bring. */
    private void setLocalPace(Tile tile) {
        for (int i = 0; i < tile.size; i++) {
            scale[i] = inflow.get(variables, i) > 0 ? 1 / inflow.get(variables, i) : 0;
            store.pace[tile.firstSlot + i] = scale[i];
        }
        takeEulerStep(tile, store.present());
        double rates = 0;
        double sizes = 0;
        for (int k = 0; k < variables; k++) {
            for (int i = 0; i < tile.size; i++) {
                double value = store.present()[k][tile.firstSlot + i];
                rates += (next.get(k, i) - value) * (next.get(k, i) - value);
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
