package org.pointflux.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.run.Job;
import org.pointflux.api.space.Ranks;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.console.Faults;
import org.pointflux.runner.plugins.Plugins;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every command takes, and the handling of its faults. */
abstract class BaseCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 4096;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use; by default one for each core.")
    private @Nullable Integer threads;

    /** The processes that share the work, and how many of them share this machine's cores. */
    private Ranks ranks = Ranks.alone();

    private int neighbours = 1;

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    @Option(names = "--debug", description = "Print the stack trace of an error.")
    private boolean debug;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "A folder of plugin jars, or one jar. They run with your rights.")
    private List<Path> plugins = new ArrayList<>();

    @Spec
    private @Nullable CommandSpec spec;

    /** Does the command's work, and returns its exit status. */
    abstract int execute(Catalog catalog, Console console) throws IOException;

    /** The options of the command that this one is part of. */
    Optional<BaseCommand> parent() {
        return Optional.empty();
    }

    /** Whether the command is to join a job under MPI. */
    boolean isJob() {
        return false;
    }

    final Ranks ranks() {
        return ranks;
    }

    final Context context(Console console) {
        return Context.of(
                Objects.requireNonNullElse(
                        threads, Math.max(1, Runtime.getRuntime().availableProcessors() / neighbours)),
                console::warn,
                console::note);
    }

    @Override
    public final Integer call() {
        picocli.CommandLine line = Objects.requireNonNull(spec).commandLine();
        Console console = new Console(line.getOut(), line.getErr(), quiet);
        if (isJob()) {
            return asJob(console);
        }
        return report(attempt(() -> start(console)), console);
    }

    /** Every rank does the command; the first speaks for all, and all end alike. */
    private int asJob(Console console) {
        Optional<Job.Provider> launch = ServiceLoader.load(Job.Provider.class).findFirst();
        List<Job> joined = new ArrayList<>();
        Job.Ending joining = attempt(() -> {
            joined.add(launch.orElseThrow(() ->
                            new InputException("--mpi needs the jar pointflux-mpi, which this installation lacks."))
                    .join());
            return Main.DONE;
        });
        if (joined.isEmpty()) {
            boolean first = launch.map(Job.Provider::announcedRank).orElse(0) == 0;
            // A launcher kills the rest when one ends, so the first gets time to speak.
            LockSupport.parkNanos(first ? 0 : TimeUnit.SECONDS.toNanos(3));
            return report(joining, first ? console : console.silenced());
        }
        try (Job job = joined.get(0)) {
            ranks = job.ranks();
            neighbours = launch.orElseThrow().neighbours();
            Console voice = ranks.rank() == 0 ? console : console.silenced();
            return report(job.agree(attempt(() -> start(voice))), voice);
        }
    }

    private static int report(Job.Ending ending, Console console) {
        if (!ending.message().isEmpty()) {
            console.error(ending.message());
        }
        return ending.status();
    }

    private interface Work {
        int run() throws IOException;
    }

    private int start(Console console) throws IOException {
        if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
            throw new InputException("--threads must be from 1 to " + MOST_THREADS + "; it is " + threads + ".");
        }
        return execute(
                Plugins.load(
                        Stream.concat(parent().stream(), Stream.of(this))
                                .flatMap(command -> command.plugins.stream())
                                .toList(),
                        console::warn),
                console);
    }

    private Job.Ending attempt(Work work) {
        try {
            return new Job.Ending(work.run(), "");
        } catch (IOException
                | RuntimeException
                | OutOfMemoryError
                | LinkageError
                | AssertionError
                | StackOverflowError e) {
            String trace = debug
                    ? "\n"
                            + com.google.common.base.Throwables.getStackTraceAsString(e)
                                    .strip()
                    : "";
            return new Job.Ending(Faults.isBadInput(e) ? Main.BAD_INPUT : Main.FAILED, Faults.describe(e) + trace);
        }
    }
}
