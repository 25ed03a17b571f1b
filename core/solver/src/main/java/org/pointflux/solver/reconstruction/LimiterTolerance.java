package org.pointflux.solver.reconstruction;

import org.pointflux.api.physics.Water;

import java.util.Arrays;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Gas;
import org.pointflux.api.space.Ranks;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;

/**
 * How far a value at a face may pass those of the neighbours. It shrinks as the spacing to the power 3/2. That is slower
 * than the differences at a smooth extremum, which therefore keeps its slope, and fast enough for the overshoot at a
 * shock to vanish.
 *
 * <p>It is a fraction of the variable's range over the whole cloud. For a variable that keeps its sign, as a density
 * does, it is that fraction of the local value where this is less.
 */
final class LimiterTolerance {
    /** The fraction is (this / points across)^(3/2). Toward a steady state it is larger, or the limiter keeps switching. */
    private static final double REACH = 0.5;

    private static final double STEADY_REACH = 10;
    private static final double LARGEST_FRACTION = 0.05;

    /** A point counts as dry below this fraction of the greatest depth. */
    private static final double DRY = 1e-4;

    final double fraction;

    private final Ranks ranks;

    /** For each sloped variable, each tile's extremes. */
    private final double[][] least;

    private final double[][] greatest;

    /** For each sloped variable, its greatest value on any rank and the negative of its least. */
    private final double[] extremes;

    private final double[] ranges;
    private final double[] floors;

    /** The place of the law's first varying field. Such a field may be exactly 0 on a boundary, as a velocity often is. */
    private final int firstVarying;

    /** The place of the velocity if the law is viscous, and else -1; and the places of a viscous gas's density and pressure. */
    private final int velocity;

    private final int[] thermodynamic;
    private final int dimension;
    private final double dryDepth;

    LimiterTolerance(Problem problem, int tiles) {
        ConservationLaw law = problem.law();
        dimension = law.dimension();
 dryDepth = law instanceof Water water ? water.dryDepth() : 0;
        velocity = law.diffusion().isPresent() ? law.momentum().orElse(-1) : -1;
        thermodynamic = velocity >= 0 && law instanceof Gas gas
                ? new int[] {gas.densityIndex(), gas.energyIndex()}
                : new int[0];
        ranks = problem.ranks();
        double across = Math.pow((double) problem.cloud().share().wholeSize(), 1.0 / problem.dimension());
        fraction = Math.min(LARGEST_FRACTION, Math.pow((problem.steady() ? STEADY_REACH : REACH) / across, 1.5));
        ranges = new double[problem.stored()];
        firstVarying = problem.firstVaryingField();
        floors = new double[ranges.length];
        extremes = new double[2 * ranges.length];
        least = new double[ranges.length][tiles];
        greatest = new double[ranges.length][tiles];
    }

    /** Notes the extremes of the sloped variables in a tile's rows. */
    void measure(Tile tile, Columns sloped, Extremes loop) {
        loop.scan(tile.paddedRows(), sloped);
        for (int k = 0; k < ranges.length; k++) {
            greatest[k][tile.index] = loop.highest.takeGreatest(k);
            least[k][tile.index] = -loop.negatives.takeGreatest(k);
        }
    }

    /** Notes that a tile has no wet point. */
    void leaveOut(Tile tile) {
        for (int k = 0; k < ranges.length; k++) {
            greatest[k][tile.index] = Double.NEGATIVE_INFINITY;
            least[k][tile.index] = Double.POSITIVE_INFINITY;
        }
    }

    /** Combines what all tiles of all ranks have measured. */
    void update() {
        Arrays.fill(extremes, Double.NEGATIVE_INFINITY);
        for (int k = 0; k < ranges.length; k++) {
            for (int t = 0; t < least[k].length; t++) {
                extremes[2 * k] = Math.max(extremes[2 * k], greatest[k][t]);
                extremes[2 * k + 1] = Math.max(extremes[2 * k + 1], -least[k][t]);
            }
        }
        ranks.max(extremes);
        for (int k = 0; k < ranges.length; k++) {
            double high = extremes[2 * k];
            double low = -extremes[2 * k + 1];
            ranges[k] = Math.max(0, high - low);
            floors[k] = k >= firstVarying ? ranges[k] : 10 * Math.max(0, Math.min(-low, high));
        }
        if (velocity >= 0) {
            widenForShear();
        }
    }

    /**
     * In a shear flow the cross velocity and the pressure may vary by no more than their errors, on which the limiter would keep
     * switching. So all components of a viscous velocity get the greatest range, also at a wall, and a gas's density and pressure at
     * least the variation that this velocity could cause.
     */
    private void widenForShear() {
        double speed = 0;
        for (int k = velocity; k < velocity + dimension; k++) {
            speed = Math.max(speed, ranges[k]);
        }
        Arrays.fill(ranges, velocity, velocity + dimension, speed);
        Arrays.fill(floors, velocity, velocity + dimension, speed);
        for (int k : thermodynamic) {
            double relative = 0.5 * speed * speed * greatest(thermodynamic[0]) / greatest(thermodynamic[1]);
            ranges[k] = Math.max(ranges[k], Math.min(1, relative) * greatest(k));
        }
    }

    /** The tolerance of a variable where it has a value. */
    static double of(double value, double floor, double range, double fraction) {
        double size = Math.abs(value) + floor;
        return (range < size ? range : size) * fraction;
    }

    double greatest(int variable) {
        return extremes[2 * variable];
    }

    double least(int variable) {
        return -extremes[2 * variable + 1];
    }

    double range(int variable) {
        return ranges[variable];
    }

    /** What is added to a variable's local size if it changes sign or is a varying field, so that its tolerance does not vanish at its zeros. */
    double floor(int variable) {
        return floors[variable];
    }

    /** The depth, which is the first variable of a law that may run dry, at or below which a point is dry. */
    double dryBelow() {
        return Math.max(dryDepth, DRY * extremes[0]);
    }

    /** One thread's loop for {@link #measure}. Dry land does not count, or its hills would widen the tolerance of the level. */
    static final class Extremes extends Loop {
        private final Operand sloped;
        private final Operand highest;
        private final Operand negatives;

        private final double dryDepth;

        Extremes(Problem problem, int stride) {
            int variables = problem.stored();
            dryDepth = problem.law() instanceof Water water ? water.dryDepth() : Double.NaN;
            sloped = input(variables, stride);
            highest = tally(variables);
            negatives = tally(variables);
        }

        private void scan(int count, Columns table) {
            sloped.at(table, 0);
            run(count);
        }

        @Override
        protected void body() {
            boolean dry = !Double.isNaN(dryDepth) && sloped.values[0] <= dryDepth;
            for (int k = 0; k < sloped.values.length; k++) {
                highest.values[k] = dry ? Double.NEGATIVE_INFINITY : sloped.values[k];
                negatives.values[k] = dry ? Double.NEGATIVE_INFINITY : -sloped.values[k];
            }
        }
    }
}
