package org.pointflux.limiter.none;

import org.pointflux.api.Settings;
import org.pointflux.api.physics.Limiter;

/** Keeps every gradient whole. That shows a scheme's accuracy on smooth flow, and the oscillations of a linear scheme at a jump. */
public final class NoLimiter implements Limiter {
    private NoLimiter() {}

    @Override
    public double factor(double rise, double fall, double above, double below, double tolerance) {
        return 1;
    }

    @Override
    public boolean isBounded() {
        return false;
    }

    /** Offers {@code none}. */
    public static final class Provider implements Limiter.Provider {
        @Override
        public String name() {
            return "none";
        }

        @Override
        public String description() {
            return "Unlimited gradients, for smooth flow. Oscillates at jumps.";
        }

        @Override
        public Limiter create(Settings settings) {
            return new NoLimiter();
        }
    }
}
