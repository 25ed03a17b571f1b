package org.pointflux.solver.reconstruction;

import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;

/**
 * The {@link Flattening} of shallow water.
 *
 * <ul>
 *   <li>At a cliff, the slopes of depth and level make up a hill, which speeds the water up. All slopes are lost there, but only if both the depth
 *       and the level change abruptly. So a front on a smooth bed keeps them, and so does an even sheet on a rough bed.
 *   <li>Toward a shore, a draining point gives away water that is slower than its own, so what is left speeds up. The velocity loses its slope there.
 * </ul>
 */
final class WaterFlattening extends Loop {
    /** By the depth's contrast, and by the level's second difference over the depth. It costs Thacker's bowl nothing. */
    private static final FadeOut AT_CLIFF = new FadeOut(2, 4);

    /** By the depth's contrast. Without it, films in Thacker's bowl reach twice the true speed. */
    private static final FadeOut TOWARD_SHORE = new FadeOut(1.2, 1.5);

    private final int dimension;

    /** Among the sloped variables: the velocity's first component, or -1; and the level that stands for the bed. */
    private final int velocity;

    private final int level;

    private final Operand depth = input(1, ANY_STRIDE);
    private final Operand depthSpread = input(2, ANY_STRIDE);
    private final Operand levelSpread = input(2, ANY_STRIDE);
    private final Operand slopes;

    /** Takes how many of the sloped variables may have slopes. */
    WaterFlattening(ConservationLaw law, int variables) {
        dimension = law.dimension();
        velocity = law.momentum().orElse(-1);
        level = law.conserved().size();
        slopes = updated(variables * dimension, ANY_STRIDE);
    }

    void apply(Gradients gradients) {
        gradients.bindValues(depth, 0);
        gradients.bindSpread(depthSpread, 0);
        gradients.bindSpread(levelSpread, level);
        gradients.bindSlopes(slopes);
        run(gradients.to - gradients.from);
    }

    @Override
    protected void body() {
        double deepest = depth.values[0] + depthSpread.values[0];
        double contrast = deepest / (depth.values[0] - depthSpread.values[1]);
        double bend = Math.abs(levelSpread.values[0] - levelSpread.values[1]);
        double kept = Math.max(AT_CLIFF.kept(contrast), AT_CLIFF.kept(bend / deepest));
        double keptVelocity = kept * TOWARD_SHORE.kept(contrast);
        for (int column = 0; column < slopes.values.length; column++) {
            int variable = column / dimension;
            slopes.values[column] *=
                    velocity >= 0 && variable >= velocity && variable < velocity + dimension ? keptVelocity : kept;
        }
    }
}
