package org.pointflux.solver;

import org.pointflux.api.physics.ConservationLaw;

/**
 * Lowers all of a point's limited slopes together where its variables, each limited by itself, would not fit each other
 * at the faces.
 *
 * <ul>
 *   <li>Beside a vacuum, a face with its neighbour's density and its own point's pressure has a runaway wave speed.
 *   <li>In a strong shock, the faces get less entropy than any point has.
 *   <li>At a cliff under shallow water, the slopes of depth and level make up a hill, which speeds the water up.
 * </ul>
 *
 * <p>The measure is the {@link GroupSlopes#contrast}, so any law is served, in any units.
 */
final class Flattening {
    /** Of the density's contrast. With twice these values, a burst into a vacuum takes a third more steps. */
    private static final Fade BESIDE_VACUUM = new Fade(6, 12);

    /** In a shock, the slopes fall as this over the pressure's contrast. At 3, its foot loses twice as much entropy. */
    private static final double STRONG_SHOCK = 2;

    /** Of the {@link #expansion}, which tells a fan from a shock. A sharp switch would let round-off decide. */
    private static final Fade EXPANDING = new Fade(0, 0.1);

    /** Of the depth's contrast, and of the level's second difference over the depth. It costs Thacker's bowl nothing. */
    private static final Fade AT_CLIFF = new Fade(2, 4);

    private static final double LEAST_CONTRAST = Math.min(STRONG_SHOCK, AT_CLIFF.from());

    private final GroupSlopes found;

    /** Whether the first variable is a density. The other positive ones then count as pressures. */
    private final boolean isGas;

    /** Among the sloped variables: the velocity's first component, and the level that stands for a bed; or -1. */
    private final int velocity;

    private final int level;

    Flattening(ConservationLaw law, GroupSlopes found) {
        this.found = found;
        isGas = !law.mayRunDry() && found.positive.length > 0 && found.positive[0] == 0;
        velocity = law.momentum().orElse(-1);
        level = law.levelOutput().isPresent() && !law.fixedFields().isEmpty()
                ? law.conserved().size()
                : -1;
    }

    void apply(SlopeGroup group) {
        if ((!isGas && level < 0) || !found.hasContrast(LEAST_CONTRAST)) {
            return;
        }
        for (int lane = 0; lane < SlopeGroup.SIZE; lane++) {
            double kept = isGas ? keptInGas(group, lane) : keptInWater(lane);
            for (int k = 0; kept < 1 && k < found.slopes.length; k++) {
                found.scale(k, lane, kept);
            }
        }
    }

    private double keptInGas(SlopeGroup group, int lane) {
        double kept = BESIDE_VACUUM.kept(found.contrast(0, lane));
        for (int n = 1; n < found.positive.length; n++) {
            double contrast = found.contrast(found.positive[n], lane);
            if (contrast > STRONG_SHOCK) {
                kept = Math.min(kept, 1 - EXPANDING.kept(expansion(group, lane)) * (1 - STRONG_SHOCK / contrast));
            }
        }
        return kept;
    }

    /** A front on a smooth bed and an even sheet on a rough one keep their slopes; it takes both to lose them. */
    private double keptInWater(int lane) {
        double bend = Math.abs(found.above(level, lane) - found.below(level, lane));
        double deepest = found.values[0][lane] + found.above(0, lane);
        return Math.max(AT_CLIFF.kept(found.contrast(0, lane)), AT_CLIFF.kept(bend / deepest));
    }

    /** The velocity's divergence times the spacing, over its spread among the neighbours. It is about 1/2 in a fan. */
    private double expansion(SlopeGroup group, int lane) {
        double divergence = 0;
        double spread = Double.MIN_NORMAL;
        for (int axis = 0; velocity >= 0 && axis < found.dimension; axis++) {
            divergence += found.slopes[velocity + axis][axis * SlopeGroup.SIZE + lane];
            spread += found.above(velocity + axis, lane) + found.below(velocity + axis, lane);
        }
        return divergence * group.spacings[lane] / spread;
    }
}
