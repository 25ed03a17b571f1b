package org.pointflux.runner.setup;

import java.util.List;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;

/** Keeps a large case within memory. */
public final class Heap {
    /** A lower bound on the heap that a run needs for each point, in one, two and three dimensions. */
    private static final List<Integer> BYTES_PER_POINT = List.of(300, 600, 900);

    private static final double MOST_POINTS = 80e6;
    private static final long SMALL_BYTES = 40_000_000;

    private Heap() {}

    /** Refuses a cloud that will not fit. */
    static void require(double points, int dimension) {
        double bytes = points * BYTES_PER_POINT.get(dimension - 1);
        long available = Runtime.getRuntime().maxMemory();
        if (bytes > available || points > MOST_POINTS) {
            throw new InputException(
                    "the cloud would have about " + Messages.number(points, 2) + " points in this process, and need "
                            + Messages.number(bytes / 1e9, 2) + " GB; it may use "
                            + Messages.number(available / 1e9, 2) + " GB and hold " + Messages.number(MOST_POINTS)
                            + " points. Use a larger spacing.");
        }
    }

    /** Lets the next stage use the space that the last one left. Java would sooner grow the heap than look for it. */
    public static void tidy() {
        Runtime java = Runtime.getRuntime();
        if (java.totalMemory() - java.freeMemory() > SMALL_BYTES) {
            java.gc();
        }
    }
}
