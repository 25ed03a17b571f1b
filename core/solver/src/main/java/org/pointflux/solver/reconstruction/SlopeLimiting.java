package org.pointflux.solver.reconstruction;

import org.pointflux.api.physics.Limiter;
import org.pointflux.solver.kernel.GradientBatch;
import org.pointflux.solver.kernel.Lanes;
import org.pointflux.solver.problem.Problem;

/**
 * Turns one thread's gradients into slopes. The {@link Limiter} scales each variable by itself. If it is bounded, two
 * rules follow that no limiter of single variables could apply: {@link Flattening} and the {@link BoundaryLimiter}.
 */
final class SlopeLimiting {
    private final Limiter limiter;
    private final boolean bounded;
    private final LimiterTolerance tolerance;
    private final Gradients gradients;
    private final Lanes lanes;
    private final Flattening flattening;
    private final BoundaryLimiter boundaryLimiter;

    SlopeLimiting(Problem problem, Limiter limiter, LimiterTolerance tolerance, Gradients gradients, Lanes lanes) {
        this.limiter = limiter;
        this.tolerance = tolerance;
        this.gradients = gradients;
        this.lanes = lanes;
        bounded = limiter.isBounded();
        flattening = new Flattening(problem.law(), gradients);
        boundaryLimiter = new BoundaryLimiter(problem, gradients, tolerance);
    }

    void apply(GradientStencil stencil) {
        for (int k = 0; k < gradients.batches.length; k++) {
            GradientBatch batch = gradients.batches[k];
            lanes.findExcursions(stencil.links, gradients.dimension, stencil.offsets, batch);
            lanes.findTolerances(tolerance.floor(k), tolerance.range(k), tolerance.fraction, batch);
            batch.findFactors(limiter);
            lanes.scaleGradients(gradients.dimension, batch);
        }
        if (bounded) {
            flattening.apply(stencil);
            boundaryLimiter.apply(stencil);
        }
    }
}
