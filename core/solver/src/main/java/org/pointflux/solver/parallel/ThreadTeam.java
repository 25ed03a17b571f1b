package org.pointflux.solver.parallel;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pointflux.kernel.VectorSupport;

/**
 * Threads that divide numbered tasks, thousands of times a second, without allocating. Each starts on its own
 * range, whose data its core may still hold, and then helps with the others'.
 */
final class ThreadTeam implements AutoCloseable {
    /** Work on one numbered task, by one numbered thread. */
    interface Task {
        void run(int thread, int task);
    }

    /** Waiting threads spin this long before they sleep, which covers the gap between two passes. */
    private static final long SPIN_NANOS = 200_000;

    /** Keeps the counters in separate cache lines. */
    private static final int SPREAD = 32;

    private final int size;
    private final int tasks;
    private final Thread[] helpers;
    private final AtomicIntegerArray next;
    private final AtomicInteger working = new AtomicInteger();
    private final @Nullable Throwable[] failures;
    private volatile Task task = (thread, index) -> {};
    private volatile Thread leader = Thread.currentThread();

    /** For each helper, how often it has been called to work. */
    private final AtomicIntegerArray rounds;

    /** Whether it has a thread for every core. One helper then rests while vector code is being optimised. */
    private final boolean fillsMachine;

    private volatile boolean closed;

    ThreadTeam(int threads, int tasks) {
        this.size = Math.min(threads, tasks);
        this.tasks = tasks;
        this.next = new AtomicIntegerArray(size * SPREAD);
        this.rounds = new AtomicIntegerArray(size * SPREAD);
        this.fillsMachine = size > 1 && size >= Runtime.getRuntime().availableProcessors();
        this.failures = new Throwable[tasks];
        this.helpers = new Thread[size - 1];
        for (int i = 0; i < helpers.length; i++) {
            int thread = i + 1;
            helpers[i] = new Thread(() -> serve(thread), "pointflux-solver-" + thread);
            helpers[i].setDaemon(true);
            helpers[i].start();
        }
    }

    int size() {
        return size;
    }

    /** Runs every task and waits. If some throw, the exception of the lowest is passed on. */
    void run(Task work) {
        if (closed) {
            throw new IllegalStateException("The simulation has been closed");
        }
        task = work;
        leader = Thread.currentThread();
        for (int thread = 0; thread < size; thread++) {
            next.set(thread * SPREAD, firstTask(thread));
        }
        int called = fillsMachine && VectorSupport.isWarmingUp() ? helpers.length - 1 : helpers.length;
        working.set(called);
        for (int i = 0; i < called; i++) {
            rounds.incrementAndGet((i + 1) * SPREAD);
            LockSupport.unpark(helpers[i]);
        }
        work(0);
        long since = System.nanoTime();
        while (working.get() > 0) {
            pause(since);
        }
        rethrow();
    }

    private void serve(int thread) {
        for (int done = 0; ; done++) {
            long since = System.nanoTime();
            while (rounds.get(thread * SPREAD) == done) {
                if (closed) {
                    return;
                }
                pause(since);
            }
            work(thread);
            if (working.decrementAndGet() == 0) {
                LockSupport.unpark(leader);
            }
        }
    }

    private void work(int thread) {
        for (int turn = 0; turn < size; turn++) {
            int owner = (thread + turn) % size;
            for (int index = next.getAndIncrement(owner * SPREAD);
                    index < firstTask(owner + 1);
                    index = next.getAndIncrement(owner * SPREAD)) {
                try {
                    task.run(thread, index);
                } catch (RuntimeException | Error e) {
                    failures[index] = e;
                }
            }
        }
    }

    private void rethrow() {
        for (Throwable failure : failures) {
            if (failure != null) {
                Arrays.fill(failures, null);
                if (failure instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) failure;
            }
        }
    }

    private int firstTask(int thread) {
        return (int) ((long) tasks * thread / size);
    }

    private static void pause(long since) {
        if (System.nanoTime() - since < SPIN_NANOS) {
            Thread.onSpinWait();
        } else {
            LockSupport.park();
        }
    }

    @Override
    public void close() {
        closed = true;
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
    }
}
