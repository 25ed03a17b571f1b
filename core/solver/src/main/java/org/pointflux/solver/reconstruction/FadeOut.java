package org.pointflux.solver.reconstruction;

/** A factor that falls linearly from 1 to 0 as a measure rises between two values. It is 1 for NaN. */
record FadeOut(double from, double to) {
    double kept(double measure) {
        return measure > from ? Math.max(0, (to - measure) / (to - from)) : 1;
    }
}
