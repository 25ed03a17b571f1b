package org.pointflux.equations;

/**
 * The weight of the inside state in each characteristic variable of a far-field ghost state. In theory it jumps between 0 and 1
 * where the wave turns round. A jump would make the ghost state flip back and forth, so that a steady run never converged; the
 * weights are linear ramps instead.
 */
final class CharacteristicBlend {
    /** The length of a ramp, in Mach or Froude number. */
    private static final double WIDTH = 0.2;

    private CharacteristicBlend() {}

    /** The weight for the entropy and the tangential velocity, from the outward Mach number. */
    static double advectedWeight(double mach) {
        return Math.max(0, Math.min(1, 0.5 + 2 * mach / WIDTH));
    }

    /** The weight for the Riemann invariant of the wave that runs upstream, which enters below an outward Mach number of 1. */
    static double acousticWeight(double mach) {
        return Math.max(0, Math.min(1, 1 + (mach - 1) / WIDTH));
    }

    static double blend(double outside, double inside, double weight) {
        return outside + weight * (inside - outside);
    }
}
