package org.pointflux.output.run;

/** The greatest value of a series, and the first time at which it had it. Both are NaN until there has been a value. */
final class Peak {
    double value = Double.NaN;
    double time = Double.NaN;

    void offer(double candidate, double when) {
        if (candidate > value || (Double.isNaN(value) && !Double.isNaN(candidate))) {
            value = candidate;
            time = when;
        }
    }
}
