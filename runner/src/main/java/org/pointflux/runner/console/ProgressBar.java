package org.pointflux.runner.console;

import java.util.Locale;
import org.pointflux.api.Messages;
import org.pointflux.api.run.Progress;
import org.pointflux.runner.setup.Clock;

/** Shows how far a run has come and how long the rest will take. In a log, it adds a line now and then. */
public final class ProgressBar {
    private static final int CELLS = 24;
    private static final long TERMINAL_NANOS = 100_000_000L;
    private static final long LOG_NANOS = 5_000_000_000L;

    private final Console console;
    private final long start = System.nanoTime();
    private long shown = start;

    // The pace is taken from a mark in the recent past, so that the compiler's slow first second does not count.
    private long markTime = start;
    private double markShare;
    private long nextMarkTime = start;
    private double nextMarkShare;

    public ProgressBar(Console console, double firstShare) {
        this.console = console;
        this.markShare = firstShare;
        this.nextMarkShare = firstShare;
    }

    /** Shows how far a simulation has come, if it is time for that. */
    public void follow(Progress progress, Clock clock) {
        if (isDue()) {
            show(clock.share(progress), clock.describe(progress));
        }
    }

    private boolean isDue() {
        long now = System.nanoTime();
        return now - shown >= (console.isTerminal() ? TERMINAL_NANOS : Math.max(LOG_NANOS, (now - start) / 20));
    }

    /** Shows the share done, from 0 to 1, and a few words. */
    private void show(double share, String detail) {
        shown = System.nanoTime();
        if (shown - nextMarkTime > (shown - start) / 3) {
            markTime = nextMarkTime;
            markShare = nextMarkShare;
            nextMarkTime = shown;
            nextMarkShare = share;
        }
        double left = 1e-9 * (shown - markTime) * (1 - share) / (share - markShare);
        int filled = (int) (CELLS * Math.max(0, Math.min(1, share)));
        console.status(String.format(
                Locale.ROOT,
                "[%s%s] %3d%%  %s  %s",
                "#".repeat(filled),
                ".".repeat(CELLS - filled),
                (int) (100 * share),
                detail,
                left >= 0 && Double.isFinite(left) ? duration(left) + " left" : ""));
    }

    /** A length of time, in the unit that suits it. */
    public static String duration(double seconds) {
        if (seconds < 100) {
            return Messages.number(seconds, 2) + " s";
        }
        if (seconds < 6000) {
            return Messages.number(seconds / 60, 2) + " min";
        }
        return seconds < 172_800
                ? Messages.number(seconds / 3600, 2) + " h"
                : Messages.number(seconds / 86_400, 2) + " days";
    }
}
