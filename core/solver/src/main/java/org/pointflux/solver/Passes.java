package org.pointflux.solver;

import java.util.Arrays;
import org.pointflux.api.space.Halo;
import org.pointflux.api.space.Share;

/** Runs a task on every tile. Under MPI the tiles that need no other rank go first, while the halo is on its way. */
final class Passes implements AutoCloseable {
    final Team team;
    final Halo halo;

    private final boolean divided;
    private final Team.Task gate;

    // The arguments of the pass under way.
    private Team.Task task = (thread, tile) -> {};
    private boolean border;

    Passes(Problem problem, Layout layout, int threads) {
        Share share = problem.cloud().share();
        divided = share.isDivided();
        halo = share.halo(
                Arrays.copyOfRange(layout.partition.pointAt, layout.points(), layout.slots()),
                point -> layout.partition.slotOf[point]);
        team = new Team(threads, layout.tiles.length);
        gate = (thread, t) -> {
            if (layout.tiles[t].onBorder == border) {
                task.run(thread, t);
                if (thread == 0) {
                    halo.nudge();
                }
            }
        };
    }

    /** Runs a task that reads columns whose copies are out of date. */
    void run(Team.Task work, double[][] stale) {
        if (!divided) {
            team.run(work);
            return;
        }
        task = work;
        halo.start(stale);
        border = false;
        team.run(gate);
        halo.finish(stale);
        border = true;
        team.run(gate);
    }

    @Override
    public void close() {
        team.close();
    }
}
