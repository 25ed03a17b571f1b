package org.pointflux.solver.parallel;

import java.util.stream.IntStream;
import org.pointflux.api.space.Halo;
import org.pointflux.api.space.Share;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;

/**
 * Runs a task on every tile, on all threads. Under MPI, the tiles that need no other rank go first, while the halo
 * exchange is under way.
 */
public final class TilePasses implements AutoCloseable {
    /** Work on one tile, by one numbered thread. */
    public interface Task {
        void run(int thread, Tile tile);
    }

    private final ThreadTeam team;
    private final Halo halo;
    private final boolean divided;
    private final ThreadTeam.Task everyTile;
    private final ThreadTeam.Task innerTiles;
    private final ThreadTeam.Task haloTiles;

    /** The task of the pass under way. A lambda that captured it would be allocated for each pass. */
    private Task task = (thread, tile) -> {};

    public TilePasses(Share share, Layout layout, int threads) {
        divided = share.isDivided();
        halo = share.halo(
                IntStream.range(layout.points(), layout.slots())
                        .map(layout::pointAt)
                        .toArray(),
                layout::slotOf);
        everyTile = (thread, t) -> task.run(thread, layout.tiles[t]);
        innerTiles = (thread, t) -> runIf(!layout.tiles[t].readsHalo, thread, layout.tiles[t]);
        haloTiles = (thread, t) -> runIf(layout.tiles[t].readsHalo, thread, layout.tiles[t]);
        team = new ThreadTeam(threads, layout.tiles.length);
    }

    /** The number of threads, which is at most that of the tiles. */
    public int threads() {
        return team.size();
    }

    /** Runs a task that needs no halo exchange. */
    public void run(Task work) {
        task = work;
        team.run(everyTile);
    }

    /** Runs a task that reads arrays by slot whose halo is out of date. Every rank must call it. */
    public void run(Task work, double[][] stale) {
        if (!divided) {
            run(work);
            return;
        }
        task = work;
        halo.start(stale);
        team.run(innerTiles);
        halo.finish(stale);
        team.run(haloTiles);
    }

    /** Brings the halo of arrays by slot up to date. Every rank must call it. */
    public void exchange(double[][] stale) {
        halo.fill(stale);
    }

    private void runIf(boolean wanted, int thread, Tile tile) {
        if (wanted) {
            task.run(thread, tile);
            if (thread == 0) {
                halo.nudge();
            }
        }
    }

    @Override
    public void close() {
        team.close();
        halo.close();
    }
}
