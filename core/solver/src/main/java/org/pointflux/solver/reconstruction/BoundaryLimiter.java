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
            if (lane >= gradients.from && lane < gradients.to && gradients.hasSlope(lane)) {
                limit(stencil, lane);
            }
        }
    }

    private void limit(GradientStencil stencil, int lane) {
        double kept = 1;
        for (int k : gradients.positive) {
            kept = Math.min(kept, (stencil.onWall[lane] ? onWall : ELSEWHERE).kept(gradients.contrast(k, lane)));
        }
        for (int k : gradients.varying) {
            double jump =
                    judgedByRange[k] && kept > 0 ? Math.max(gradients.above(k, lane), gradients.below(k, lane)) : 0;
            double roughness = 1 - kept * ownJump.kept(jump / tolerance.range(k));
            if (roughness > 0) {
                limit(stencil, k, lane, roughness);
            }
        }
    }

    /** Takes a fraction off the part of a slope that lies along the point's normals, and off the {@link #overshoot} of what is left. */
    private void limit(GradientStencil stencil, int variable, int lane, double fraction) {
        int dimension = gradients.dimension;
        double x = gradients.gradient(variable, 0, lane);
        double y = dimension > 1 ? gradients.gradient(variable, 1, lane) : 0;
        double z = dimension > 2 ? gradients.gradient(variable, 2, lane) : 0;
        if (x == 0 && y == 0 && z == 0) {
            return;
        }
        for (double[] normal : stencil.normals[lane]) {
            double normalY = dimension > 1 ? normal[1] : 0;
            double normalZ = dimension > 2 ? normal[2] : 0;
            double removed = fraction * (x * normal[0] + y * normalY + z * normalZ);
            x -= removed * normal[0];
            y -= removed * normalY;
            z -= removed * normalZ;
        }
        double kept = 1 - fraction * overshoot(stencil, variable, lane, x, y, z);
        gradients.setGradient(variable, 0, lane, x * kept);
        if (dimension > 1) {
            gradients.setGradient(variable, 1, lane, y * kept);
        }
        if (dimension > 2) {
            gradients.setGradient(variable, 2, lane, z * kept);
        }
    }

    /**
     * The fraction of a slope that carries a face past the neighbours' values. The limiter leaves some in a crooked cell,
     * so as not to cut linear functions, and most cells on a boundary are crooked.
     */
    private double overshoot(GradientStencil stencil, int variable, int lane, double x, double y, double z) {
        int block = stencil.links * SIZE;
        double[] offsets = stencil.offsets;
        // An axis that the cloud lacks has no slope, and borrows the offsets of the first.
        int alongY = gradients.dimension > 1 ? block : 0;
        int alongZ = gradients.dimension > 2 ? 2 * block : 0;
        double rise = 0;
        double fall = 0;
        for (int at = lane; at < block; at += SIZE) {
            double change = x * offsets[at] + y * offsets[alongY + at] + z * offsets[alongZ + at];
            rise = Math.max(rise, change);
            fall = Math.max(fall, -change);
        }
        double slack = gradients.tolerance(variable, lane);
        double stretch = stencil.stretches[lane];
        return 1
                - Math.min(
                        room(rise * stretch, slack + gradients.above(variable, lane)),
                        room(fall * stretch, slack + gradients.below(variable, lane)));
    }

    private static double room(double needed, double allowed) {
        return needed > allowed ? allowed / needed : 1;
    }
}
