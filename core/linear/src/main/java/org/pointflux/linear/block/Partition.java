package org.pointflux.linear.block;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Rows in consecutive <em>parts</em>, on each of which one thread works at a time. The parts do not depend on the threads. */
public final class Partition {
    /** Runs numbered tasks on some threads, and waits for them. It is given no more tasks than there are parts. */
    public interface Threads {
        void run(int tasks, IntConsumer task);
    }

    /** Work on one part, which has the rows from one up to another. */
    public interface Task {
        void run(int part, int from, int to);
    }

    private final int[] starts;
    private final Threads threads;

    /** Takes the first row of each part, and then the number of rows. */
    public Partition(int[] starts, Threads threads) {
        this.starts = starts.clone();
        this.threads = threads;
    }

    public int parts() {
        return starts.length - 1;
    }

    public int rows() {
        return starts[parts()];
    }

    int start(int part) {
        return starts[part];
    }

    public void forEach(Task task) {
        run(parts(), part -> task.run(part, starts[part], starts[part + 1]));
    }

    /** Works on the listed parts only. */
    void forEach(int[] parts, Task task) {
        run(parts.length, k -> task.run(parts[k], starts[parts[k]], starts[parts[k] + 1]));
    }

    /** Other rows for the same threads. Successive parts are joined until they have a least size. */
    Partition of(int[] otherStarts, int leastRows) {
        int rows = otherStarts[otherStarts.length - 1];
        IntStream.Builder kept = IntStream.builder().add(0);
        int previous = 0;
        for (int start : otherStarts) {
            if (start - previous >= leastRows && rows - start >= leastRows) {
                kept.add(start);
                previous = start;
            }
        }
        return new Partition(kept.add(rows).build().toArray(), threads);
    }

    private void run(int tasks, IntConsumer task) {
        if (tasks == 1) {
            task.accept(0);
        } else {
            threads.run(tasks, task);
        }
    }
}
