package org.pointflux.equations;

/**
 * How much of an open boundary's ghost comes from inside. A switch would be exact, but a flux that sees the ghost jump
 * flips it back and forth, and a steady run never settles.
 */
final class Ramps {
    private static final double WIDTH = 0.2;

    private Ramps() {}

    /** The share for what the flow carries along, from its outward velocity over the wave speed. */
    static double carried(double mach) {
        return Math.max(0, Math.min(1, 0.5 + 2 * mach / WIDTH));
    }

    /** The share for the wave that runs inward, which stops doing so at Mach 1. */
    static double incoming(double mach) {
        return Math.max(0, Math.min(1, 1 + (mach - 1) / WIDTH));
    }

    static double mix(double outside, double inside, double share) {
        return outside + share * (inside - outside);
    }
}
