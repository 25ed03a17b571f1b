package org.pointflux.boundaries;

import org.pointflux.api.physics.Water;

/**
 * The state of shallow water on an open face. One quantity is given there, and the wave that leaves the domain decides the other. Velocities are
 * along the outward normal.
 */
record OpenWater(Water water) {
    /** From the first guess in {@link #admit}, so many of Newton's steps reach round-off. */
    private static final int NEWTON_STEPS = 5;

    /** Lets in a discharge for each width, straight along the normal. It enters no faster than critical flow, as it does onto dry land. */
    void admit(double[] inside, double[] normal, double inflow, double[] face) {
        double gravity = water.gravity();
        double critical = Math.cbrt(gravity * inflow);
        double invariant = Math.max(critical, outgoingInvariant(inside, normal));
        // The celerity c keeps the invariant, 2 c - inflow / depth. The guess lies above that root, where the cubic is convex.
        double celerity = 0.5 * (invariant + critical);
        for (int step = 0; step < NEWTON_STEPS && inflow > 0; step++) {
            celerity -= (celerity * celerity * (2 * celerity - invariant) - gravity * inflow)
                    / (celerity * (6 * celerity - 2 * invariant));
        }
        face[0] = celerity * celerity / gravity;
        for (int axis = 0; axis < normal.length; axis++) {
            face[1 + axis] = -inflow * normal[axis];
        }
    }

    /**
     * Holds a depth, unless the water leaves too fast to feel it. Toward a depth below the critical one it falls freely, and it enters no faster
     * than critical flow.
     */
    void holdDepth(double[] inside, double[] normal, double depth, double[] face) {
        double gravity = water.gravity();
        double own = inside[0];
        double velocity = normalVelocity(inside, normal);
        double celerity = Math.sqrt(gravity * depth);
        if (own <= water.dryDepth()) {
            set(inside, normal, depth, -celerity, face);
        } else if (depth > own) {
            // A bore runs into the domain, or is swept out of it.
            double boreSpeed = Math.sqrt(0.5 * gravity * depth * (depth + own) / own);
            if (velocity < boreSpeed) {
                set(inside, normal, depth, Math.max(-celerity, velocity - (1 - own / depth) * boreSpeed), face);
            }
        } else if (velocity < Math.sqrt(gravity * own)) {
            double invariant = outgoingInvariant(inside, normal);
            double held = Math.max(celerity, invariant / 3);
            set(inside, normal, held * held / gravity, Math.max(-held, invariant - 2 * held), face);
        }
    }

    /**
     * Lets water leave as a uniform flow by Manning's formula would, down a slope along the normal, but no faster than critical flow. Without a
     * slope or without friction it falls freely. Supercritical flow leaves as it is.
     */
    void drain(double[] inside, double[] normal, double slope, double[] face) {
        double depth = inside[0];
        double celerity = Math.sqrt(water.gravity() * depth);
        double velocity = normalVelocity(inside, normal);
        if (depth <= water.dryDepth() || velocity >= celerity) {
            return;
        }
        double froude = 1;
        double roughness = water.roughness(inside);
        if (slope > 0 && roughness > 0) {
            // Friction balances the slope where the normal velocity times the speed has this value.
            double product = slope * depth * Math.cbrt(depth) / (roughness * roughness);
            double sideways = 0;
            for (int axis = 0; axis < normal.length; axis++) {
                double component = inside[1 + axis] / depth - velocity * normal[axis];
                sideways += 0.5 * component * component;
            }
            double uniform = product / Math.sqrt(sideways + Math.sqrt(sideways * sideways + product * product));
            froude = Math.min(1, uniform / celerity);
        }
        double held = Math.max(0, velocity + 2 * celerity) / (2 + froude);
        set(inside, normal, held * held / water.gravity(), froude * held, face);
    }

    /** Water that leaves keeps its velocity along the face, and water that enters has none. */
    private void set(double[] inside, double[] normal, double depth, double velocity, double[] face) {
        double own = normalVelocity(inside, normal);
        boolean leaves = velocity > 0 && inside[0] > water.dryDepth();
        face[0] = depth;
        for (int axis = 0; axis < normal.length; axis++) {
            double along = leaves ? inside[1 + axis] / inside[0] - own * normal[axis] : 0;
            face[1 + axis] = depth * (along + velocity * normal[axis]);
        }
    }

    private double outgoingInvariant(double[] inside, double[] normal) {
        return normalVelocity(inside, normal) + 2 * Math.sqrt(water.gravity() * inside[0]);
    }

    private double normalVelocity(double[] state, double[] normal) {
        double discharge = 0;
        for (int axis = 0; axis < normal.length; axis++) {
            discharge += state[1 + axis] * normal[axis];
        }
        return state[0] > water.dryDepth() ? discharge / state[0] : 0;
    }
}
