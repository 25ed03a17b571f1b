package org.pointflux.testkit;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;

/** Makes threads get in each other's way, which shows a component that keeps scratch values in its fields. */
final class Contention {
    private static final int THREADS = 4;
    private static final int ROUNDS = 20;

    /** On a busy machine threads may run one after another, so it is the changes of thread that are counted. */
    private static final int INTERLEAVINGS = 300;

    private static final long MOST_NANOS = 2_000_000_000L;

    private Contention() {}

    /** Runs the trials from 0 to count − 1 again and again, on several threads at once, until one of them throws. */
    static void repeat(int count, IntConsumer trial) {
        AtomicLong calls = new AtomicLong();
        AtomicLong interleavings = new AtomicLong();
        long start = System.nanoTime();
        Fixtures.threads(THREADS).forEach(THREADS, thread -> {
            for (int k = thread;
                    k < ROUNDS * count
                            || (interleavings.get() < INTERLEAVINGS && System.nanoTime() - start < MOST_NANOS);
                    k++) {
                long call = calls.incrementAndGet();
                trial.accept(k % count);
                if (calls.get() != call) {
                    interleavings.incrementAndGet();
                }
            }
        });
    }
}
