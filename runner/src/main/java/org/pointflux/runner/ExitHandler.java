package org.pointflux.runner;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.pointflux.api.InputException;
import org.pointflux.api.run.Job;
import org.pointflux.api.space.Ranks;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.console.ErrorMessages;

/**
 * Runs a command's work, by itself or as one rank of a job, and turns whatever ends it into one message and a status.
 */
final class ExitHandler {
    /** A launcher kills all processes when one ends, so the others wait this long while rank 0 reports the failure. */
    private static final long GRACE_SECONDS = 3;

    /** A command's work, which returns its exit status. */
    interface Work {
        /** Takes the ranks that do it together, and how many of those run on this machine. */
        int run(Ranks ranks, int localRanks, Console console) throws IOException;
    }

    private interface Step {
        int run() throws IOException;
    }

    private final Console console;
    private final boolean debug;

    ExitHandler(Console console, boolean debug) {
        this.console = console;
        this.debug = debug;
    }

    int alone(Work work) {
        return report(attempt(() -> work.run(Ranks.alone(), 1, console)), console);
    }

    /** Every rank does the work. Only rank 0 prints, and all end with the same status. */
    int asJob(Work work) {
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
            LockSupport.parkNanos(first ? 0 : TimeUnit.SECONDS.toNanos(GRACE_SECONDS));
            return report(joining, first ? console : console.silenced());
        }
        try (Job job = joined.get(0)) {
            Console output = job.ranks().rank() == 0 ? console : console.silenced();
            return report(
                    job.agree(attempt(
                            () -> work.run(job.ranks(), launch.orElseThrow().neighbours(), output))),
                    output);
        }
    }

    private static int report(Job.Ending ending, Console output) {
        if (!ending.message().isEmpty()) {
            output.error(ending.message());
        }
        return ending.status();
    }

    private Job.Ending attempt(Step step) {
        try {
            return new Job.Ending(step.run(), "");
        } catch (IOException | RuntimeException | Error e) {
            String trace = debug ? "\n" + Throwables.getStackTraceAsString(e).strip() : "";
            return new Job.Ending(
                    e instanceof InputException ? Main.BAD_INPUT : Main.FAILED, ErrorMessages.describe(e) + trace);
        }
    }
}
