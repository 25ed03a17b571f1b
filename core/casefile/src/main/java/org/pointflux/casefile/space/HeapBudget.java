package org.pointflux.casefile.space;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.PointCloud;

/** Keeps a large case within memory. */
public final class HeapBudget {
    /** A lower bound on the heap that a run needs for each point, in one, two and three dimensions. */
    private static final List<Integer> BYTES_PER_POINT = List.of(300, 600, 900);

    private static final double MOST_POINTS = 80e6;
    private static final int SMALL_CLOUD = 100_000;

    private static final double SLACK = 1.15;

    /** The bytes in use after the latest collection. */
    private static final AtomicLong LIVE = new AtomicLong();

    private HeapBudget() {}

    /** Refuses a cloud that will not fit, with a sentence that says what to do. */
    static void require(double points, int dimension, String remedy) {
        double bytes = points * BYTES_PER_POINT.get(dimension - 1);
        long available = Runtime.getRuntime().maxMemory();
        if (bytes > available || points > MOST_POINTS) {
            throw new InputException(
                    "the cloud would have about " + Messages.number(points, 2) + " points in this process, and need "
                            + Messages.number(bytes / 1e9, 2) + " GB; it may use "
                            + Messages.number(available / 1e9, 2) + " GB and hold " + Messages.number(MOST_POINTS)
                            + " points. " + remedy);
        }
    }

    /** Collects garbage between the stages and frames of a large case. Left alone, Java would grow the heap instead. */
    public static void collectGarbage(PointCloud cloud) {
        Runtime java = Runtime.getRuntime();
        if (cloud.size() > SMALL_CLOUD && java.totalMemory() - java.freeMemory() > SLACK * LIVE.get()) {
            java.gc();
            LIVE.set(java.totalMemory() - java.freeMemory());
        }
    }
}
