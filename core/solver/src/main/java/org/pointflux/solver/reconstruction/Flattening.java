package org.pointflux.solver.reconstruction;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.solver.kernel.Kernels;

/**
 * Lowers all of a point's limited slopes together where its variables, each limited by itself, would not fit each other
 * at the faces.
 *
 * <ul>
 *   <li>Beside a vacuum, a face with its neighbour's density and its own point's pressure has a runaway wave speed.
 *   <li>In a strong shock, the faces get less entropy than any point has.
 * </ul>
 *
 * <p>The measure is the {@link Gradients#contrast}, so any law is served, in any units. Water has {@link WaterFlattening}.
 */
final class Flattening {
    /** By the density's contrast. With twice these values, a burst into a vacuum takes a third more steps. */
    private static final FadeOut BESIDE_VACUUM = new FadeOut(6, 12);

    /** In a shock, the slopes fall as this over the pressure's contrast. At 3, its foot loses twice as much entropy. */
    private static final double STRONG_SHOCK = 2;

    /** By the {@link #expansion}, which tells a fan from a shock. A sharp switch would let round-off decide. */
    private static final FadeOut EXPANDING = new FadeOut(0, 0.1);

    /** Nothing in a gas is flattened below this contrast. */
    static final double LEAST_CONTRAST = STRONG_SHOCK;

    private final Gradients gradients;

    /** Whether the first variable is a density. The other positive ones then count as pressures. */
    private final boolean isGas;

    /** The velocity's first component among the sloped variables, or -1. */
    private final int velocity;

    private final @Nullable WaterFlattening water;

    Flattening(ConservationLaw law, Gradients gradients, Kernels kernels) {
        this.gradients = gradients;
        isGas = !law.mayRunDry() && gradients.positive.length > 0 && gradients.positive[0] == 0;
        velocity = law.momentum().orElse(-1);
        int varying = gradients.varying[gradients.varying.length - 1] + 1;
        water = !isGas && law.levelOutput().isPresent() && !law.fixedFields().isEmpty()
                ? kernels.own(varying, () -> new WaterFlattening(law, varying))
                : null;
    }

    void apply(GradientStencil stencil) {
        if (water != null) {
            water.apply(gradients);
        } else if (isGas && gradients.hasContrast()) {
            flattenGas(stencil);
        }
    }

    private void flattenGas(GradientStencil stencil) {
        for (int lane = gradients.from; lane < gradients.to; lane++) {
            double kept = keptInGas(stencil, lane);
            for (int k = 0; kept < 1 && k < gradients.variables; k++) {
                gradients.scale(k, lane, kept);
            }
        }
    }

    private double keptInGas(GradientStencil stencil, int lane) {
        double kept = BESIDE_VACUUM.kept(gradients.contrast(0, lane));
        for (int n = 1; n < gradients.positive.length; n++) {
            double contrast = gradients.contrast(gradients.positive[n], lane);
            if (contrast > STRONG_SHOCK) {
                kept = Math.min(kept, 1 - EXPANDING.kept(expansion(stencil, lane)) * (1 - STRONG_SHOCK / contrast));
            }
        }
        return kept;
    }

    /** The velocity's divergence times the spacing, over its spread among the neighbours. It is about 1/2 in a fan. */
    private double expansion(GradientStencil stencil, int lane) {
        if (velocity < 0) {
            return 0;
        }
        double divergence = 0;
        double spread = Double.MIN_NORMAL;
        for (int axis = 0; axis < gradients.dimension; axis++) {
            divergence += gradients.gradient(velocity + axis, axis, lane);
            spread += gradients.above(velocity + axis, lane) + gradients.below(velocity + axis, lane);
        }
        return divergence * stencil.spacings[lane] / spread;
    }
}
