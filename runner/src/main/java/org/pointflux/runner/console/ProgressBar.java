package org.pointflux.runner.console;

import java.util.Locale;
import java.util.function.ObjDoubleConsumer;
import org.pointflux.api.run.Progress;
import org.pointflux.casefile.simulation.TimeControl;
import org.pointflux.output.report.Durations;

/** Shows how far a run has come and how long the rest will take. In a log, it adds a line now and then. */
public final class ProgressBar implements ObjDoubleConsumer<Progress> {
    private static final int CELLS = 24;
    private static final long TERMINAL_NANOS = 100_000_000L;
    private static final long LOG_NANOS = 5_000_000_000L;

    private final Console console;
    private long start;
    private long shown;

    // The pace is measured from a mark in the recent past, so that the compiler's slow first second does not count.
    private Mark mark = new Mark(0, Double.NaN);
    private Mark nextMark = mark;

    /** The fraction of the run that was done at some moment. */
    private record Mark(long nanos, double fraction) {}

    public ProgressBar(Console console) {
        this.console = console;
    }

    /** Shows how far a simulation has come, if it is time for that. */
    @Override
    public void accept(Progress progress, double fraction) {
        if (Double.isNaN(mark.fraction())) {
            mark = new Mark(System.nanoTime(), fraction);
            nextMark = mark;
            start = mark.nanos();
            shown = start;
        } else if (isDue()) {
            show(fraction, TimeControl.describe(progress));
        }
    }

    private boolean isDue() {
        long now = System.nanoTime();
        return now - shown >= (console.isTerminal() ? TERMINAL_NANOS : Math.max(LOG_NANOS, (now - start) / 20));
    }

    /** Shows the fraction done, from 0 to 1, and a few words. */
    private void show(double fraction, String detail) {
        shown = System.nanoTime();
        if (shown - nextMark.nanos() > (shown - start) / 3) {
            mark = nextMark;
            nextMark = new Mark(shown, fraction);
        }
        double left = 1e-9 * (shown - mark.nanos()) * (1 - fraction) / (fraction - mark.fraction());
        int filled = (int) (CELLS * Math.max(0, Math.min(1, fraction)));
        console.status(String.format(
                Locale.ROOT,
                "[%s%s] %3d%%  %s  %s",
                "#".repeat(filled),
                ".".repeat(CELLS - filled),
                (int) (100 * fraction),
                detail,
                left >= 0 && Double.isFinite(left) ? Durations.format(left) + " left" : ""));
    }
}
