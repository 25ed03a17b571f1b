package org.pointflux.kernel.code;

/**
 * What scalar code calls in place of a branch. All callers share these methods' profiles, so Java compiles both sides
 * from the start, and need not begin again when a rare case turns up.
 */
final class Selections {
    private Selections() {}

    static double ifLess(double a, double b, double then, double otherwise) {
        return a < b ? then : otherwise;
    }

    static double ifAtMost(double a, double b, double then, double otherwise) {
        return a <= b ? then : otherwise;
    }

    static double ifEqual(double a, double b, double then, double otherwise) {
        return a == b ? then : otherwise;
    }
}
