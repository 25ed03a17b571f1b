package org.pointflux.limiter.barth;

import org.pointflux.api.Settings;
import org.pointflux.api.physics.Limiter;

/**
 * Barth and Jespersen's limiter (doi:10.2514/6.1989-366): the largest factor, up to 1, that keeps every face within the
 * neighbours' values and the tolerance. A parabola rounds off the corner of {@code min(1, room)}, at which a steady run
 * would keep switching.
 */
public final class Barth implements Limiter {
    /** The parabola joins the two straight parts where the room is this far from 1. */
    private static final double ROUNDING = 0.2;

    private Barth() {}

    @Override
    public double factor(double rise, double fall, double above, double below, double tolerance) {
        double room = Math.min(Math.min((above + tolerance) / rise, (below + tolerance) / fall), 1 + ROUNDING);
        double excess = Math.max(room - (1 - ROUNDING), 0);
        return room - excess * excess * (0.25 / ROUNDING);
    }

    /** Offers {@code barth}. */
    public static final class Provider implements Limiter.Provider {
        @Override
        public String name() {
            return "barth";
        }

        @Override
        public String description() {
            return "Barth and Jespersen's limiter, with a rounded corner. No face passes the neighbours' values.";
        }

        @Override
        public Limiter create(Settings settings) {
            return new Barth();
        }
    }
}
