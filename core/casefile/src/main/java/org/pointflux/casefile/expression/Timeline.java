package org.pointflux.casefile.expression;

import org.jspecify.annotations.Nullable;

/**
 * When an expression switches, and how short a step resolves it in between. A switch is a jump or a kink. It remembers
 * how long nothing happens, which saves work and changes no answer, so it must be asked about rising times.
 */
public final class Timeline {
    /** A scan covers this many times the span asked about, so that a quiet stretch answers the next questions too. */
    private static final double LOOKAHEAD = 16;

    /**
     * Bounds can be too wide to rule a switch out. After so many scans, a search only asks whether the sides differ.
     */
    private static final int MOST_SCANS = 400;

    private final Term term;
    private final double @Nullable [] position;
    private double noSwitchUntil = Double.NEGATIVE_INFINITY;
    private double resolvedUntil = Double.NEGATIVE_INFINITY;
    private int scans;

    Timeline(Term term, double @Nullable [] position) {
        this.term = term;
        this.position = position;
    }

    /** The first switch between the present and a later time, or NaN. */
    public double nextSwitch(double now, double until) {
        if (until <= noSwitchUntil) {
            return Double.NaN;
        }
        double horizon = now + LOOKAHEAD * (until - now);
        if (!scan(now, horizon).maySwitch) {
            noSwitchUntil = horizon;
            return Double.NaN;
        }
        return nearestSwitch(now, until);
    }

    /** The switch between two times, in either order, that is nearest to the first; or NaN. */
    public double nearestSwitch(double from, double to) {
        scans = 0;
        return search(from, to);
    }

    /** The given step, halved until it resolves the expression's smooth change or falls below the shortest. */
    public double resolvingStep(double now, double step, double shortest) {
        if (now + step <= resolvedUntil) {
            return step;
        }
        IntervalScan ahead = scan(now, now + LOOKAHEAD * step);
        if (ahead.steps <= 1 && !ahead.partial) {
            resolvedUntil = now + LOOKAHEAD * step;
            return step;
        }
        return resolvingStepFrom(now, step, shortest);
    }

    /** As {@link #resolvingStep}, for a step that begins at any time. It remembers nothing. */
    public double resolvingStepFrom(double start, double step, double shortest) {
        double resolving = step;
        while (resolving > shortest && scan(start, start + resolving).steps > 1) {
            resolving /= 2;
        }
        return resolving;
    }

    private double search(double from, double to) {
        if (!scan(from, to).maySwitch) {
            return Double.NaN;
        }
        double middle = 0.5 * (from + to);
        boolean adjacent = middle == from || middle == to;
        if ((adjacent || ++scans > MOST_SCANS) && scan(from, from).sides == scan(to, to).sides) {
            return Double.NaN;
        }
        if (adjacent) {
            // The switch lies between two neighbouring numbers. The user is likelier to have typed the rounder one.
            return Double.toString(from).length() < Double.toString(to).length() ? from : to;
        }
        double first = search(from, middle);
        return Double.isNaN(first) ? search(middle, to) : first;
    }

    private IntervalScan scan(double from, double to) {
        return new IntervalScan(term, position, from, to);
    }
}
