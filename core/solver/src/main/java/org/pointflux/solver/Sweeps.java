package org.pointflux.solver;

import java.util.Arrays;
import org.pointflux.api.run.Statistics;
import org.pointflux.api.space.Share;

/** The passes that make a stage, and what all threads and ranks then agree on. */
final class Sweeps implements AutoCloseable {
    /** What {@link #repair} returns if the low-order flux has not helped. */
    static final int BEYOND_REPAIR = -1;

    private final Problem problem;
    private final Layout layout;
    private final Store store;
    private final StagePlan plan;
    private final Passes passes;
    final Team team;
    private final TileWorker[] workers;
    private final Team.Task evaluate;
    private final Team.Task advance;
    private final Team.Task survey;
    private final Team.Task findSlopes;
    private final Kernel judge;
    private final double[] state;
    private final double[][] marks;

    /** Over all ranks, as of the latest pass: the greatest stiffness, and 1 if a state is not admissible. */
    private final double[] worst = new double[2];

    /** Over all ranks: the points that a repair has marked, and those that had been marked in vain. */
    private final double[] newMarks = new double[2];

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
        this.passes = new Passes(problem, layout, workers.length);
        this.team = passes.team;
        this.marks = new double[][] {store.marks};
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
            passes.run(survey, store.present());
            store.leeway.update();
            team.run(findSlopes);
        }
        passes.run(evaluate, problem.sloped() ? store.slopes : store.present());
        agree();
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
        double[][] source = store.registers[plan.registers[stage]];
        if (stage == 0) {
            team.run(advance);
        } else if (problem.sloped()) {
            passes.run(findSlopes, source);
            passes.run(advance, store.slopes);
        } else {
            passes.run(advance, source);
        }
        agree();
    }

    private void agree() {
        worst[0] = store.stiffness[stiffestTile()];
        worst[1] = 0;
        for (boolean troubled : store.troubled) {
            worst[1] = troubled ? 1 : worst[1];
        }
        problem.ranks().max(worst);
    }

    /** The largest step for which forward Euler, from the latest state swept, is a convex combination. */
    double stableStep() {
        return 1 / worst[0];
    }

    double[] stiffestPosition() {
        int point = layout.partition.pointAt[store.stiffestSlot[stiffestTile()]];
        Share share = problem.cloud().share();
        return share.fetch(
                share.greatest(i -> i == point ? store.stiffness[stiffestTile()] : -1), problem.cloud()::position);
    }

    /**
     * Marks the points that the latest stage left not admissible, and does it again with the low-order flux on all
     * their edges. Each then takes a convex combination of admissible states, but its neighbours change too, so this
     * is to be repeated until it finds none.
     *
     * @param mayShorten whether the caller would try a shorter step, if the low-order flux does not help
     * @return how many points it marked, or {@link #BEYOND_REPAIR}
     */
    int repair(boolean mayShorten) {
        if (worst[1] == 0) {
            return 0;
        }
        double[][] result = store.registers[plan.registers[stage + 1]];
        Arrays.fill(newMarks, 0);
        for (Tile tile : layout.tiles) {
            for (int slot = tile.firstSlot; store.troubled[tile.index] && slot < tile.firstSlot + tile.size; slot++) {
                Inspection.read(problem, result, slot, state);
                if (judge.isAdmissible(state)) {
                    continue;
                }
                boolean inVain = marked && store.marks[slot] != 0;
                if (inVain && !mayShorten) {
                    throw Failures.badState(
                            problem,
                            state,
                            problem.cloud().position(layout.partition.pointAt[slot]),
                            problem.localSteps() ? time : timeOf(stage + 1));
                }
                store.marks[slot] = 1;
                newMarks[inVain ? 1 : 0]++;
            }
        }
        problem.ranks().sum(newMarks);
        if (newMarks[1] > 0) {
            marked = true;
            return BEYOND_REPAIR;
        }
        if (newMarks[0] > 0) {
            // A step that was begun again has left the slopes of a later stage.
            if (problem.sloped() && stage == 0 && !marked) {
                team.run(findSlopes);
                passes.halo.fill(store.slopes);
            }
            marked = true;
            passes.run(advance, marks);
            agree();
        }
        return (int) newMarks[0];
    }

    Statistics statistics() {
        return Inspection.statistics(problem, layout, store.present(), team);
    }

    /** With local steps there is no time, and expressions see 0. With a schedule, the ends of a step are drawn inward. */
    private double timeOf(int state) {
        if (problem.localSteps()) {
            return 0;
        }
        double fraction = plan.times[state];
        double moment = time + fraction * step;
        return problem.schedule().isEmpty() ? moment : moment + (1 - 2 * fraction) * Schedule.margin(moment);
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
        passes.close();
    }
}
