package org.pointflux.solver;

import java.util.Arrays;

/**
 * Holds boundary points within their neighbours' values where the flow is rough.
 *
 * <p>Such a point lies on the rim of its cell, with neighbours on one side only, so the limiter never cuts its slope
 * toward them. Smooth flow needs that slope for second order, and in rough flow it fades out. The flow is rough for all
 * variables where a positive one has a high {@link GroupSlopes#contrast}. It is rough for one variable where that jumps
 * by much of its whole range, which serves laws without a positive one.
 */
final class BoundaryLimiter {
    private static final int SIZE = SlopeGroup.SIZE;

    /**
     * Of the contrast, on a solid wall. With the next one here, random closed domains lose 11% of their least entropy.
     */
    private static final Fade ON_WALL = new Fade(1.1, 1.2);

    /** On other boundaries, and toward a steady state. It spares the paper's density wave and an airfoil's nose. */
    private static final Fade ELSEWHERE = new Fade(1.3, 1.6);

    /** Of a variable's jump to a neighbour, over its range. A wave with 21 points a wavelength stays below it. */
    private static final Fade OWN_JUMP = new Fade(0.15, 0.3);

    private static final Fade STEADY_OWN_JUMP = new Fade(0.3, 0.6);

    private final GroupSlopes found;
    private final Leeway leeway;
    private final Fade onWall;
    private final Fade ownJump;

    /** With a body force, jumps are departures from rest, which a density's or pressure's range says nothing of. */
    private final boolean[] judgedByRange;

    BoundaryLimiter(Problem problem, GroupSlopes found, Leeway leeway) {
        boolean steady = problem.localSteps();
        judgedByRange = new boolean[found.slopes.length];
        Arrays.fill(judgedByRange, true);
        Arrays.stream(found.positive)
                .forEach(k -> judgedByRange[k] = problem.bodyForce().isEmpty());
        this.found = found;
        this.leeway = leeway;
        onWall = steady ? ELSEWHERE : ON_WALL;
        ownJump = steady ? STEADY_OWN_JUMP : OWN_JUMP;
    }

    void apply(SlopeGroup group) {
        for (int lane : group.boundaryLanes) {
            double kept = 1;
            for (int k : found.positive) {
                kept = Math.min(kept, (group.onWall[lane] ? onWall : ELSEWHERE).kept(found.contrast(k, lane)));
            }
            for (int k = 0; k < found.slopes.length; k++) {
                double jump = judgedByRange[k] ? Math.max(found.above(k, lane), found.below(k, lane)) : 0;
                double roughness = 1 - kept * ownJump.kept(jump / leeway.ranges[k]);
                if (roughness > 0) {
                    flattenAcross(group.normals[lane], roughness, found.slopes[k], lane);
                    found.scale(k, lane, 1 - roughness * overshoot(group, k, lane));
                }
            }
        }
    }

    /** Takes a fraction off the part of one point's slope that lies along its normals. */
    private static void flattenAcross(double[][] normals, double fraction, double[] slopes, int lane) {
        for (double[] normal : normals) {
            double across = 0;
            for (int axis = 0; axis < normal.length; axis++) {
                across += slopes[axis * SIZE + lane] * normal[axis];
            }
            for (int axis = 0; axis < normal.length; axis++) {
                slopes[axis * SIZE + lane] -= fraction * across * normal[axis];
            }
        }
    }

    /**
     * The fraction of a slope that carries a face past the neighbours' values. The limiter leaves some in a crooked cell,
     * so as not to cut linear functions, and most cells on a boundary are crooked.
     */
    private double overshoot(SlopeGroup group, int variable, int lane) {
        int block = group.links * SIZE;
        double slack = leeway.of(variable, found.values[variable][lane]);
        double room = 1;
        for (int at = lane; at < block; at += SIZE) {
            double change = 0;
            for (int axis = 0; axis < found.dimension; axis++) {
                change += found.slopes[variable][axis * SIZE + lane] * group.offsets[axis * block + at];
            }
            double allowed = slack + (change > 0 ? found.above(variable, lane) : found.below(variable, lane));
            double needed = Math.abs(change) * group.stretches[lane];
            room = needed * room > allowed ? allowed / needed : room;
        }
        return 1 - room;
    }
}
