package org.pointflux.output.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.run.Solution;
import org.pointflux.output.folder.ResultFolder;

/**
 * Writes frames on a thread of its own, one at a time, while the run goes on. Under MPI the run's thread writes them,
 * since no other may send messages.
 */
final class FrameQueue implements AutoCloseable {
    private final List<OutputFormat> formats;
    private final ResultFolder folder;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "pointflux-output");
        thread.setDaemon(true);
        return thread;
    });
    private CompletableFuture<?> pending = CompletableFuture.completedFuture(0);
    /** The time of each frame so far. */
    final List<Double> times;

    /** Starts a series, or takes one up after the frames at the given times. */
    FrameQueue(List<OutputFormat> formats, ResultFolder folder, List<Double> earlier) throws IOException {
        this.formats = formats;
        this.folder = folder;
        this.times = new ArrayList<>(earlier);
        for (OutputFormat format : earlier.isEmpty() ? List.<OutputFormat>of() : formats) {
            format.resume(earlier, folder);
        }
    }

    void add(Solution solution) throws IOException {
        await();
        boolean divided = solution.operators().cloud().share().isDivided();
        int frame = times.size();
        times.add(solution.time());
        pending = CompletableFuture.runAsync(() -> write(frame, solution), divided ? Runnable::run : writer);
        if (divided) {
            await();
        }
    }

    /** Says that the run reached its end. */
    void finish(Solution last) throws IOException {
        await();
        for (OutputFormat format : formats) {
            format.finish(last, folder);
        }
    }

    private void write(int frame, Solution solution) {
        try {
            for (OutputFormat format : formats) {
                format.write(frame, solution, folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns when every frame so far is in its files. */
    void await() throws IOException {
        CompletableFuture<?> latest = pending;
        pending = CompletableFuture.completedFuture(0);
        try {
            latest.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            if (e.getCause() instanceof UncheckedIOException failure) {
                throw Objects.requireNonNull(failure.getCause());
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() throws IOException {
        writer.shutdown();
        await();
        for (OutputFormat format : formats) {
            format.close(folder);
        }
    }
}
