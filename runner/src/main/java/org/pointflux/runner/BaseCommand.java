package org.pointflux.runner;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.console.Faults;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every command takes, and the handling of its faults. */
abstract class BaseCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 4096;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use; by default one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    @Option(names = "--debug", description = "Print the stack trace of an error.")
    private boolean debug;

    @Spec
    private @Nullable CommandSpec spec;

    /** Does the command's work, and returns its exit status. */
    abstract int execute(Catalog catalog, Console console) throws IOException;

    final Context context(Console console) {
        return Context.of(threads, console::warn);
    }

    @Override
    public final Integer call() {
        picocli.CommandLine line = Objects.requireNonNull(spec).commandLine();
        Console console = new Console(line.getOut(), line.getErr(), quiet);
        try {
            if (threads < 1 || threads > MOST_THREADS) {
                throw new InputException("--threads must be from 1 to " + MOST_THREADS + "; it is " + threads + ".");
            }
            return execute(Catalog.load(), console);
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError | StackOverflowError e) {
            console.error(Faults.describe(e));
            if (debug) {
                e.printStackTrace(line.getErr());
            }
            return Faults.isBadInput(e) ? Main.BAD_INPUT : Main.FAILED;
        }
    }
}
