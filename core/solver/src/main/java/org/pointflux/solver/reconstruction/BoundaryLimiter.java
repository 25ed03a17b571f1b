package org.pointflux.solver.reconstruction;

import java.util.Arrays;
import org.pointflux.solver.problem.Problem;

/**
 * Holds boundary points within their neighbours' values where the flow is rough.
 *
 * <p>Such a point lies on the rim of its cell, with neighbours on one side only, so the limiter never cuts its slope
 * toward them. Smooth flow needs that slope for second order, and in rough flow it fades out. The flow is rough for all
 * variables where a positive one has a high {@link Gradients#contrast}. It is rough for one variable where that jumps
 * by much of its whole range, which serves laws without a positive one.
 */
final class BoundaryLimiter {
    private static final int SIZE = Gradients.BATCH;

    /**
     * By the contrast, on a solid wall. With {@link #ELSEWHERE} there, random closed domains lose 11% of their least entropy.
     */
    private static final FadeOut ON_WALL = new FadeOut(1.1, 1.2);

    /** On other boundaries, and toward a steady state. It spares the paper's density wave and an airfoil's nose. */
    private static final FadeOut ELSEWHERE = new FadeOut(1.3, 1.6);

    /** By a variable's jump to a neighbour, over its range. A wave with 21 points a wavelength stays below it. */
    private static final FadeOut OWN_JUMP = new FadeOut(0.15, 0.3);

    private static final FadeOut STEADY_OWN_JUMP = new FadeOut(0.3, 0.6);

    private final Gradients gradients;
    private final LimiterTolerance tolerance;
    private final FadeOut onWall;
    private final FadeOut ownJump;

    /** With a body force, jumps are departures from rest, which a density's or pressure's range says nothing of. */
    private final boolean[] judgedByRange;

    BoundaryLimiter(Problem problem, Gradients gradients, LimiterTolerance tolerance) {
        boolean steady = problem.steady();
        judgedByRange = new boolean[gradients.variables];
        Arrays.fill(judgedByRange, true);
        Arrays.stream(gradients.positive)
                .forEach(k -> judgedByRange[k] = problem.bodyForce().isEmpty());
        this.gradients = gradients;
        this.tolerance = tolerance;
        onWall = steady ? ELSEWHERE : ON_WALL;
        ownJump = steady ? STEADY_OWN_JUMP : OWN_JUMP;
    }

    void apply(GradientStencil stencil) {
        for (int lane : stencil.boundaryLanes) {
            if (!gradients.hasSlope(lane)) {
                continue;
            }
            double kept = 1;
            for (int k : gradients.positive) {
                kept = Math.min(kept, (stencil.onWall[lane] ? onWall : ELSEWHERE).kept(gradients.contrast(k, lane)));
            }
            for (int k = 0; k < gradients.variables; k++) {
                double jump = judgedByRange[k] ? Math.max(gradients.above(k, lane), gradients.below(k, lane)) : 0;
                double roughness = 1 - kept * ownJump.kept(jump / tolerance.range(k));
                if (roughness > 0) {
                    flattenAcross(stencil.normals[lane], roughness, k, lane);
                    gradients.scale(k, lane, 1 - roughness * overshoot(stencil, k, lane));
                }
            }
        }
    }

    /** Takes a fraction off the part of one point's slope that lies along its normals. */
    private void flattenAcross(double[][] normals, double fraction, int variable, int lane) {
        for (double[] normal : normals) {
            double across = 0;
            for (int axis = 0; axis < normal.length; axis++) {
                across += gradients.gradient(variable, axis, lane) * normal[axis];
            }
            for (int axis = 0; axis < normal.length; axis++) {
                gradients.setGradient(
                        variable,
                        axis,
                        lane,
                        gradients.gradient(variable, axis, lane) - fraction * across * normal[axis]);
            }
        }
    }

    /**
     * The fraction of a slope that carries a face past the neighbours' values. The limiter leaves some in a crooked cell,
     * so as not to cut linear functions, and most cells on a boundary are crooked.
     */
    private double overshoot(GradientStencil stencil, int variable, int lane) {
        int block = stencil.links * SIZE;
        double slack = gradients.tolerance(variable, lane);
        double room = 1;
        for (int at = lane; at < block; at += SIZE) {
            double change = 0;
            for (int axis = 0; axis < gradients.dimension; axis++) {
                change += gradients.gradient(variable, axis, lane) * stencil.offsets[axis * block + at];
            }
            double allowed = slack + (change > 0 ? gradients.above(variable, lane) : gradients.below(variable, lane));
            double needed = Math.abs(change) * stencil.stretches[lane];
            room = needed * room > allowed ? allowed / needed : room;
        }
        return 1 - room;
    }
}
