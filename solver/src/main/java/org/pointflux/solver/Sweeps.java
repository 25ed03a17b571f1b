package org.pointflux.solver;

import java.util.Arrays;
import org.pointflux.api.run.Statistics;

/** The passes of all threads over all tiles. */
final class Sweeps implements AutoCloseable {
    private final Problem problem;
    private final Layout layout;
    private final Store store;
    private final StagePlan plan;
    private final Team team;
    private final TileWorker[] workers;
    private final Team.Task evaluate;
    private final Team.Task advance;

    // The arguments of the pass under way; a lambda that captured them would be allocated for each pass.
    private int stage;
    private double time;
    private double step;

    Sweeps(Problem problem, Layout layout, Store store, StagePlan plan, int threads, boolean vectors) {
        this.problem = problem;
        this.layout = layout;
        this.store = store;
        this.plan = plan;
        this.workers = new TileWorker[Math.min(threads, layout.tiles.length)];
        Arrays.setAll(workers, thread -> new TileWorker(problem, layout, store, plan, vectors));
        this.team = new Team(workers.length, layout.tiles.length);
        this.evaluate = (thread, t) -> workers[thread].evaluate(layout.tiles[t], timeOf(0));
        this.advance = (thread, t) -> workers[thread].stage(layout.tiles[t], stage, timeOf(stage), step);
    }

    /** Finds the right-hand side of the present state. */
    void evaluate(double now) {
        time = now;
        team.run(evaluate);
    }

    /** Does one stage of the step of the given length from the given time. */
    void stage(int number, double now, double length) {
        stage = number;
        time = now;
        step = length;
        team.run(advance);
    }

    /** The largest step for which forward Euler, from the latest state swept, is a convex combination. */
    double stableStep() {
        return 1 / store.stiffness[stiffestTile()];
    }

    double[] stiffestPosition() {
        return problem.cloud().position(layout.partition.pointAt[store.stiffestSlot[stiffestTile()]]);
    }

    /** Throws if the latest stage left a state that is not admissible. */
    void requireAdmissible() {
        for (Tile tile : layout.tiles) {
            if (store.troubled[tile.index]) {
                Inspection.firstFault(
                        problem,
                        layout,
                        store.registers[plan.registers[stage + 1]],
                        (state, position) -> Failures.badState(
                                problem, state, position, problem.localSteps() ? time : timeOf(stage + 1)));
            }
        }
    }

    Statistics statistics() {
        return Inspection.statistics(problem, layout, store.present(), team);
    }

    /** With local steps there is no time, and expressions see 0. */
    private double timeOf(int state) {
        return problem.localSteps() ? 0 : time + plan.times[state] * step;
    }

    private int stiffestTile() {
        int stiffest = 0;
        for (int t = 1; t < store.stiffness.length; t++) {
            stiffest = store.stiffness[t] > store.stiffness[stiffest] ? t : stiffest;
        }
        return stiffest;
    }

    @Override
    public void close() {
        team.close();
    }
}
