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
    private final Team.Task survey;
    private final Team.Task findSlopes;
    private final Kernel judge;
    private final double[] state;

    // The arguments of the pass under way; a lambda that captured them would be allocated for each pass.
    private int stage;
    private double time;
    private double step;
    private boolean marked;

    Sweeps(Problem problem, Layout layout, Store store, StagePlan plan, int threads, boolean vectors) {
        this.problem = problem;
        this.layout = layout;
        this.store = store;
        this.plan = plan;
        this.workers = new TileWorker[Math.min(threads, layout.tiles.length)];
        Arrays.setAll(workers, thread -> new TileWorker(problem, layout, store, plan, vectors));
        this.team = new Team(workers.length, layout.tiles.length);
        this.evaluate = (thread, t) -> workers[thread].evaluate(layout.tiles[t], timeOf(0));
        this.advance = (thread, t) -> workers[thread].stage(layout.tiles[t], stage, timeOf(stage), step, marked);
        this.survey = (thread, t) -> workers[thread].survey(layout.tiles[t]);
        this.findSlopes = (thread, t) -> workers[thread].findSlopes(layout.tiles[t], stage);
        this.judge = new Kernel(problem, false);
        this.state = new double[problem.law().stateSize()];
    }

    /** Finds the right-hand side of the present state. */
    void evaluate(double now) {
        time = now;
        stage = 0;
        if (problem.sloped()) {
            team.run(survey);
            store.leeway.update();
            team.run(findSlopes);
        }
        team.run(evaluate);
    }

    /** Does one stage of the step of the given length from the given time. */
    void stage(int number, double now, double length) {
        stage = number;
        time = now;
        step = length;
        if (marked) {
            Arrays.fill(store.marks, 0);
            marked = false;
        }
        if (problem.sloped() && stage > 0) {
            team.run(findSlopes);
        }
        team.run(advance);
    }

    /** The largest step for which forward Euler, from the latest state swept, is a convex combination. */
    double stableStep() {
        return 1 / store.stiffness[stiffestTile()];
    }

    double[] stiffestPosition() {
        return problem.cloud().position(layout.partition.pointAt[store.stiffestSlot[stiffestTile()]]);
    }

    /**
     * Marks the points that the latest stage left not admissible, and does it again with the low-order flux on all
     * their edges. Each then takes a convex combination of admissible states, but its neighbours change too, so this
     * is to be repeated until it finds none.
     *
     * @return how many points it marked
     */
    int repair() {
        double[][] result = store.registers[plan.registers[stage + 1]];
        int count = 0;
        for (Tile tile : layout.tiles) {
            for (int slot = tile.firstSlot; store.troubled[tile.index] && slot < tile.firstSlot + tile.size; slot++) {
                Inspection.read(problem, result, slot, state);
                if (judge.isAdmissible(state)) {
                    continue;
                }
                if (marked && store.marks[slot] != 0) {
                    throw Failures.badState(
                            problem,
                            state,
                            problem.cloud().position(layout.partition.pointAt[slot]),
                            problem.localSteps() ? time : timeOf(stage + 1));
                }
                store.marks[slot] = 1;
                count++;
            }
        }
        if (count > 0) {
            // A step that was begun again has left the slopes of a later stage.
            if (problem.sloped() && stage == 0 && !marked) {
                team.run(findSlopes);
            }
            marked = true;
            team.run(advance);
        }
        return count;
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
