package org.pointflux.geometry.polygon;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;

/** Spreads points along a curve at a wanted spacing. */
public final class CurveDivision {
    /** The most points on one curve. A spacing that asks for more is taken for a mistake. */
    public static final int MOST = 5_000_000;

    private static final int SAMPLES_PER_SPACING = 8;

    private CurveDivision() {}

    /**
     * Divides a curve into the fewest pieces that are no longer than the spacing.
     *
     * @param curve the position at a fraction of the length
     * @return the ends of the pieces as fractions of the length, from 0 to 1
     */
    public static double[] along(DoubleFunction<double[]> curve, double length, Field spacing, int fewest) {
        if (spacing.constantValue().isPresent()) {
            return even(pieces(length / spacingAt(curve.apply(0), spacing), fewest));
        }
        // Counts spacings along the curve, then places the ends at equal counts.
        DoubleStream.Builder places = DoubleStream.builder().add(0);
        double fraction = 0;
        int samples = 0;
        while (fraction < 1) {
            fraction =
                    Math.min(1, fraction + spacingAt(curve.apply(fraction), spacing) / (SAMPLES_PER_SPACING * length));
            places.add(fraction);
            pieces((double) ++samples / SAMPLES_PER_SPACING, fewest);
        }
        double[] fractions = places.build().toArray();
        double[] counts = new double[fractions.length];
        for (int k = 1; k < fractions.length; k++) {
            double[] middle = curve.apply(0.5 * (fractions[k - 1] + fractions[k]));
            counts[k] = counts[k - 1] + length * (fractions[k] - fractions[k - 1]) / spacingAt(middle, spacing);
        }
        double total = counts[samples];
        double[] ends = even(pieces(total, fewest));
        int k = 1;
        for (int i = 1; i < ends.length - 1; i++) {
            double count = ends[i] * total;
            while (counts[k] < count) {
                k++;
            }
            ends[i] = fractions[k]
                    - (fractions[k] - fractions[k - 1]) * (counts[k] - count) / (counts[k] - counts[k - 1]);
        }
        return ends;
    }

    public static double[] even(int pieces) {
        double[] ends = new double[pieces + 1];
        Arrays.setAll(ends, i -> (double) i / pieces);
        return ends;
    }

    public static double spacingAt(double[] position, Field spacing) {
        double h = spacing.at(position, 0);
        if (!(h > 0 && Double.isFinite(h))) {
            throw new InputException("The spacing is " + Messages.number(h) + " at " + Messages.place(position)
                    + "; it must be positive everywhere.");
        }
        return h;
    }

    public static int pieces(double spacings, int fewest) {
        if (spacings > MOST) {
            throw new InputException(
                    "A boundary would get more than " + MOST + " points. Raise the spacing, or refine less.");
        }
        return Math.max(fewest, (int) Math.ceil(spacings - 1e-6));
    }
}
