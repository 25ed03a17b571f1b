package org.pointflux.runner.console;

import java.io.PrintWriter;
import java.io.Writer;

/** Results on standard output; progress, warnings and errors on standard error. Any thread may use it. */
public final class Console {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean quiet;
    private final boolean terminal = Boolean.getBoolean("pointflux.terminal");
    private int statusLength;

    public Console(PrintWriter out, PrintWriter err, boolean quiet) {
        this.out = out;
        this.err = err;
        this.quiet = quiet;
    }

    /** A console that prints nothing, for every rank but rank 0. */
    public Console silenced() {
        return new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), true);
    }

    /** Prints what the command was asked for. */
    public synchronized void print(String line) {
        write(out, line);
    }

    /** Prints what came of the command, unless it is to be quiet. */
    public synchronized void result(String line) {
        if (!quiet) {
            write(out, line);
        }
    }

    /** Prints what the command is doing, unless it is to be quiet. */
    public synchronized void note(String line) {
        if (!quiet) {
            write(err, line);
        }
    }

    public synchronized void warn(String message) {
        write(err, "warning: " + message);
    }

    public synchronized void error(String message) {
        write(err, message);
    }

    boolean isTerminal() {
        return terminal;
    }

    /** Shows a line that, on a terminal, the next one replaces. */
    synchronized void status(String line) {
        if (!terminal) {
            note(line);
        } else if (!quiet) {
            err.print("\r" + line + " ".repeat(Math.max(0, statusLength - line.length())));
            err.flush();
            statusLength = line.length();
        }
    }

    private void write(PrintWriter stream, String line) {
        if (statusLength > 0) {
            err.print("\r" + " ".repeat(statusLength) + "\r");
            err.flush();
            statusLength = 0;
        }
        // Names from a user's files must not be able to send commands to the terminal.
        stream.println(line.replaceAll("[\\p{Cc}&&[^\n\t]]", "?"));
        stream.flush();
    }
}
