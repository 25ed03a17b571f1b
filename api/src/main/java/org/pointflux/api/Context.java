package org.pointflux.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** What a component may use while it works: threads, a way to warn the user, and a stopwatch. */
public final class Context {
    /** Ranges have one length whatever the thread count, so that sums over them have the same bits. */
    private static final int RANGE = 4096;

    private static final Executor HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "pointflux-helper");
        thread.setDaemon(true);
        return thread;
    });

    /** Work on a range of indices. */
    @FunctionalInterface
    public interface RangeTask {
        /**
         * Does the work.
         *
         * @param from the first index
         * @param to one past the last
         */
        void run(int from, int to);
    }

    /** A sum over a range of indices. */
    @FunctionalInterface
    public interface RangeSum {
        /**
         * Sums the range.
         *
         * @param from the first index
         * @param to one past the last
         * @return the sum
         */
        double sum(int from, int to);
    }

    private final int threads;
    private final Consumer<String> warnings;
    private final Consumer<String> notes;
    private final Map<String, Double> seconds;
    private final Map<String, Long> counts;

    private Context(
            int threads,
            Consumer<String> warnings,
            Consumer<String> notes,
            Map<String, Double> seconds,
            Map<String, Long> counts) {
        this.seconds = seconds;
        this.counts = counts;
        this.notes = notes;
        this.threads = threads;
        this.warnings = warnings;
    }

    /** {@return a context that uses every core, and warns through the platform's logger} */
    public static Context standard() {
        return of(
                Runtime.getRuntime().availableProcessors(),
                warning -> System.getLogger("org.pointflux").log(System.Logger.Level.WARNING, warning));
    }

    /**
     * Makes a context.
     *
     * @param threads how many threads may work at once
     * @param warnings takes each warning
     * @return the context
     */
    public static Context of(int threads, Consumer<String> warnings) {
        return of(threads, warnings, note -> {});
    }

    /**
     * Makes a context that also passes on notes.
     *
     * @param threads how many threads may work at once
     * @param warnings takes each warning
     * @param notes takes each note
     * @return the context
     */
    public static Context of(int threads, Consumer<String> warnings, Consumer<String> notes) {
        if (threads < 1) {
            throw new IllegalArgumentException("At least one thread is needed, not " + threads);
        }
        return new Context(
                threads,
                warnings,
                notes,
                Collections.synchronizedMap(new LinkedHashMap<>()),
                Collections.synchronizedMap(new LinkedHashMap<>()));
    }

    /**
     * {@return a context that shares this one's notes, times and counts, but sends its warnings elsewhere}
     *
     * @param others takes the warnings
     */
    public Context withWarnings(Consumer<String> others) {
        return new Context(threads, others, notes, seconds, counts);
    }

    /** {@return how many threads may work at once} */
    public int threads() {
        return threads;
    }

    /**
     * Tells the user of something that they may want to change.
     *
     * @param message what was noticed, where, and what to do about it
     */
    public void warn(String message) {
        warnings.accept(message);
    }

    /**
     * Tells the user what was done with their input, where nothing is wrong.
     *
     * @param message what was done
     */
    public void note(String message) {
        notes.accept(message);
    }

    /**
     * Runs numbered tasks on all threads, and waits for them. If tasks throw, the exception of the lowest one is
     * passed on.
     *
     * @param count the number of tasks
     * @param task takes a number from 0 to {@code count - 1}
     */
    public void forEach(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        ConcurrentSkipListMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
        Runnable work = () -> {
            for (int i = next.getAndIncrement(); i < count; i = failures.isEmpty() ? next.getAndIncrement() : count) {
                try {
                    task.accept(i);
                } catch (RuntimeException | Error e) {
                    failures.put(i, e);
                }
            }
        };
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            helpers.add(CompletableFuture.runAsync(work, HELPERS));
        }
        work.run();
        helpers.forEach(CompletableFuture::join);
        if (!failures.isEmpty()) {
            Throwable first = failures.firstEntry().getValue();
            if (first instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) first;
        }
    }

    /**
     * Splits a range of indices among all threads, and waits for them.
     *
     * @param count the number of indices
     * @param task the work
     */
    public void forRanges(int count, RangeTask task) {
        forEach((count + RANGE - 1) / RANGE, i -> task.run(i * RANGE, Math.min(count, (i + 1) * RANGE)));
    }

    /**
     * Sums over a range of indices on all threads. The result is the same to the bit for any thread count.
     *
     * @param count the number of indices
     * @param part the sum over a part of them
     * @return the whole sum
     */
    public double sum(int count, RangeSum part) {
        double[] parts = new double[(count + RANGE - 1) / RANGE];
        forRanges(count, (from, to) -> parts[from / RANGE] = part.sum(from, to));
        double sum = 0;
        for (double value : parts) {
            sum += value;
        }
        return sum;
    }

    /**
     * Times a stage of the set-up, for the summary.
     *
     * @param <T> the type of its result
     * @param stage its name
     * @param work the stage
     * @return its result
     */
    public <T> T timed(String stage, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        seconds.merge(stage, 1e-9 * (System.nanoTime() - start), Double::sum);
        return result;
    }

    /**
     * Adds to a count, for the summary.
     *
     * @param name what is counted, such as {@code laplacian_iterations}
     * @param amount how many more there are
     */
    public void count(String name, long amount) {
        counts.merge(name, amount, Long::sum);
    }

    /** {@return the seconds spent in each timed stage, in the order that they first ended} */
    public Map<String, Double> seconds() {
        return new LinkedHashMap<>(seconds);
    }

    /** {@return the counts so far} */
    public Map<String, Long> counts() {
        return new LinkedHashMap<>(counts);
    }
}
