package org.pointflux.solver.parallel;

import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;

/** The greatest of a value that each point has, and where it lies. Each tile reports its own, from any thread. */
public final class TileMaximum {
    private final PointCloud cloud;
    private final Layout layout;
    private final double[] values;
    private final int[] slots;

    public TileMaximum(PointCloud cloud, Layout layout) {
        this.cloud = cloud;
        this.layout = layout;
        values = new double[layout.tiles.length];
        slots = new int[values.length];
    }

    public void report(Tile tile, double greatest, int slot) {
        values[tile.index] = greatest;
        slots[tile.index] = slot;
    }

    /** The greatest value on this rank. */
    public double onThisRank() {
        return values[leadingTile()];
    }

    /** The position of the greatest value on any rank. Every rank must ask. */
    public double[] position() {
        int point = layout.pointAt(slots[leadingTile()]);
        double greatest = onThisRank();
        Share share = cloud.share();
        return share.fetch(share.greatest(i -> i == point ? greatest : -1), cloud::position);
    }

    private int leadingTile() {
        int leader = 0;
        for (int t = 1; t < values.length; t++) {
            leader = values[t] > values[leader] ? t : leader;
        }
        return leader;
    }
}
