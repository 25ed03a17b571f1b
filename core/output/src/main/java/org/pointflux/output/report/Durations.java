package org.pointflux.output.report;

import org.pointflux.api.Messages;

/** Writes lengths of time for people. */
public final class Durations {
    private Durations() {}

    /** A length of time, in the unit that suits it. */
    public static String format(double seconds) {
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
