package org.pointflux.solver.layout;

import org.pointflux.api.physics.Columns;

/**
 * Brings a table into the cache ahead of its use, by reading one number of each cache line. Such a loop has many loads
 * under way at once, where a flux's long loop waits for them in turn. Java has no instruction that prefetches.
 */
final class Prefetcher {
    /** The numbers in a cache line, and in what is fetched at once: a good part of a second-level cache. */
    private static final int LINE = 8;

    private static final int BURST = 24 * 1024;

    private final int columns;
    private int reached;

    @SuppressWarnings("UnusedVariable") // without it, the compiler would drop the loads
    private long checksum;

    Prefetcher(int columns) {
        this.columns = columns;
    }

    /** Called before each range of rows is used. A table is walked in order, from row 0. */
    void cover(Columns table, int from, int to) {
        if (from > 0 && to <= reached) {
            return;
        }
        double[] array = table.array();
        reached = Math.min(from + BURST / columns, table.start(1) - table.start(0));
        long bits = 0;
        for (int k = 0; k < columns; k++) {
            for (int at = table.start(k) + from, end = table.start(k) + reached; at < end; at += LINE) {
                bits ^= Double.doubleToRawLongBits(array[at]);
            }
        }
        checksum += bits;
    }
}
