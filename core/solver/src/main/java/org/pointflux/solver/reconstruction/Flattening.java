package org.pointflux.solver.reconstruction;

import org.pointflux.api.physics.ConservationLaw;

/**
 * Lowers all of a point's limited slopes together where its variables, each limited by itself, would not fit each other
 * at the faces.
 *
 * <ul>
 *   <li>Beside a vacuum, a face with its neighbour's density and its own point's pressure has a runaway wave speed.
 *   <li>In a strong shock, the faces get less entropy than any point has.
 *   <li>At a cliff under shallow water, the slopes of depth and level make up a hill, which speeds the water up.
 *   <li>Toward a shore, a draining point gives away water that is slower than its own, so what is left speeds up. Only the velocity
 *       loses its slope for that.
 * </ul>
 *
 * <p>The measure is the {@link Gradients#contrast}, so any law is served, in any units.
 */
final class Flattening {
    /** By the density's contrast. With twice these values, a burst into a vacuum takes a third more steps. */
    private static final FadeOut BESIDE_VACUUM = new FadeOut(6, 12);

    /** In a shock, the slopes fall as this over the pressure's contrast. At 3, its foot loses twice as much entropy. */
    private static final double STRONG_SHOCK = 2;

    /** By the {@link #expansion}, which tells a fan from a shock. A sharp switch would let round-off decide. */
    private static final FadeOut EXPANDING = new FadeOut(0, 0.1);

    /** By the depth's contrast, and by the level's second difference over the depth. It costs Thacker's bowl nothing. */
    private static final FadeOut AT_CLIFF = new FadeOut(2, 4);

    /** By the depth's contrast, for the velocity alone. Without it, films in Thacker's bowl reach twice the true speed. */
    private static final FadeOut TOWARD_SHORE = new FadeOut(1.2, 1.5);

    /** Below this contrast, only that velocity is flattened. */
    static final double LEAST_CONTRAST = Math.min(STRONG_SHOCK, AT_CLIFF.from());

    private final Gradients gradients;

    /** Whether the first variable is a density. The other positive ones then count as pressures. */
    private final boolean isGas;

    /** Among the sloped variables: the velocity's first component, and the level that stands for a bed; or -1. */
    private final int velocity;

    private final int level;

    Flattening(ConservationLaw law, Gradients gradients) {
        this.gradients = gradients;
        isGas = !law.mayRunDry() && gradients.positive.length > 0 && gradients.positive[0] == 0;
        velocity = law.momentum().orElse(-1);
        level = law.levelOutput().isPresent() && !law.fixedFields().isEmpty()
                ? law.conserved().size()
                : -1;
    }

    void apply(GradientStencil stencil) {
        if (level >= 0 && velocity >= 0) {
            flattenVelocityTowardShore(stencil);
        }
        if ((!isGas && level < 0) || !gradients.hasContrast()) {
            return;
        }
        for (int lane = 0; lane < stencil.count; lane++) {
            double kept = isGas ? keptInGas(stencil, lane) : keptInWater(lane);
            if (kept < 1) {
                for (int k = 0; k < gradients.variables; k++) {
                    gradients.scale(k, lane, kept);
                }
            }
        }
    }

    private void flattenVelocityTowardShore(GradientStencil stencil) {
        for (int lane = 0; lane < stencil.count; lane++) {
            double kept = TOWARD_SHORE.kept(gradients.contrast(0, lane));
            for (int axis = 0; kept < 1 && axis < gradients.dimension; axis++) {
                gradients.scale(velocity + axis, lane, kept);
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

    /** Slopes are lost only where both the depth and the level change abruptly. So a front on a smooth bed keeps them, and so does an even sheet on a rough bed. */
    private double keptInWater(int lane) {
        double bend = Math.abs(gradients.above(level, lane) - gradients.below(level, lane));
        double deepest = gradients.value(0, lane) + gradients.above(0, lane);
        return Math.max(AT_CLIFF.kept(gradients.contrast(0, lane)), AT_CLIFF.kept(bend / deepest));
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
