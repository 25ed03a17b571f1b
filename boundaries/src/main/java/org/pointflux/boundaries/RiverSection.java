package org.pointflux.boundaries;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.pointflux.api.space.Face;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.physics.SectionCondition;

/**
 * Spreads a discharge over faces in proportion to their conveyance, {@code depth^(5/3) / n}, as in a uniform flow. A face's number is its
 * discharge for each width.
 *
 * <p>The depths are measured from one level for the whole section, so a wave on one face does not draw the river to itself. That level
 * holds the wetted area that the section has, and is at least the level of critical flow. So a river starts in the lowest part of a dry valley.
 */
final class RiverSection implements SectionCondition.Section {
    /** Newton's method finds a level in some six steps; this many end it in any case. */
    private static final int MOST_STEPS = 60;

    private final OpenWater open;
    private final DoubleUnaryOperator rate;
    private final double[] widths;

    /** The height of each face's bed above the lowest. */
    private final double[] heights;

    RiverSection(OpenWater open, PointCloud faces, DoubleUnaryOperator rate) {
        this.open = open;
        this.rate = rate;
        widths = faces.faces().stream().mapToDouble(Face::weight).toArray();
        heights = new double[widths.length];
    }

    @Override
    public void update(double[][] states, double time, double[] numbers) {
        double discharge = rate.applyAsDouble(time);
        if (!(discharge >= 0 && Double.isFinite(discharge))) {
            throw new InputException("rate is " + Messages.number(discharge) + " at t = " + Messages.number(time)
                    + ", and must be finite and not negative. Let water out by \"level\" or \"free-outflow\".");
        }
        if (discharge == 0) {
            Arrays.fill(numbers, 0);
            return;
        }
        double depth = greatestDepth(states, discharge);
        boolean allRough = true;
        for (double[] state : states) {
            allRough &= open.water().roughness(state) > 0;
        }
        double total = 0;
        for (int f = 0; f < widths.length; f++) {
            double relative = Math.max(0, 1 - heights[f] / depth);
            numbers[f] = Math.pow(relative, 5.0 / 3) / (allRough ? open.water().roughness(states[f]) : 1);
            total += numbers[f] * widths[f];
        }
        for (int f = 0; f < widths.length; f++) {
            numbers[f] *= discharge / total;
        }
    }

    /** The section's level, above its lowest bed. */
    private double greatestDepth(double[][] states, double discharge) {
        int lowest = 0;
        double area = 0;
        for (int f = 0; f < widths.length; f++) {
            lowest = open.water().bed(states[f]) < open.water().bed(states[lowest]) ? f : lowest;
            area += widths[f] * states[f][0];
        }
        for (int f = 0; f < widths.length; f++) {
            heights[f] = open.water().bed(states[f]) - open.water().bed(states[lowest]);
        }
        double critical = discharge / Math.sqrt(open.water().gravity());
        return Math.max(
                Double.MIN_NORMAL,
                Math.max(
                        depthFor(area, /* critical= */ false, area / widths[lowest]),
                        depthFor(critical, /* critical= */ true, Math.pow(critical / widths[lowest], 2.0 / 3))));
    }

    /**
     * Finds the level at which the sum of width times depth has a value; for critical flow, the sum of width times {@code depth^(3/2)}. Both sums
     * are convex, so Newton's method falls steadily from a level that is too high.
     */
    private double depthFor(double wanted, boolean critical, double tooHigh) {
        double level = tooHigh;
        for (int step = 0; step < MOST_STEPS; step++) {
            double sum = 0;
            double derivative = 0;
            for (int f = 0; f < widths.length; f++) {
                double depth = level - heights[f];
                if (depth > 0) {
                    double weight = critical ? widths[f] * Math.sqrt(depth) : widths[f];
                    sum += weight * depth;
                    derivative += critical ? 1.5 * weight : weight;
                }
            }
            double lower = level - (sum - wanted) / derivative;
            if (!(lower < level)) {
                break;
            }
            level = lower;
        }
        return level;
    }

    @Override
    public void ghost(double[] inside, double[] normal, double number, double[] ghost) {
        open.admit(inside, normal, number, ghost);
    }
}
