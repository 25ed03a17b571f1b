package org.pointflux.output.picture;

import java.util.ArrayList;
import java.util.List;

/** Maps values to a colour bar. */
public record Scale(double min, double max, boolean logarithmic, Colors colors) {
    /** Values that differ by less than this fraction of their size are shown as one colour, not as noise. */
    private static final double FLAT = 1e-9;

    private static final double SMALLEST_FRACTION = 1e-20;

    /** A scale over all of some values. */
    public static Scale spanning(List<double[]> values, boolean logarithmic, Colors colors) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (double[] series : values) {
            for (double value : series) {
                if (Double.isFinite(value) && (!logarithmic || value > 0)) {
                    min = value < min ? value : min;
                    max = value > max ? value : max;
                }
            }
        }
        if (min > max) {
            return new Scale(0, 1, false, colors);
        }
        double size = Math.max(Math.abs(min), Math.abs(max));
        if (max - min <= FLAT * size) {
            double margin = size == 0 ? 1 : 0.05 * size;
            return new Scale(min - margin, max + margin, logarithmic, colors);
        }
        return new Scale(logarithmic ? Math.max(min, SMALLEST_FRACTION * max) : min, max, logarithmic, colors);
    }

    /** This scale, longer at each end by a fraction of its length. */
    Scale widened(double fraction) {
        double factor = Math.pow(max / min, fraction);
        double margin = fraction * (max - min);
        return logarithmic
                ? new Scale(min / factor, max * factor, true, colors)
                : new Scale(min - margin, max + margin, false, colors);
    }

    /** Where a value lies, from 0 at the bottom to 1 at the top. */
    double fraction(double value) {
        return logarithmic ? Math.log(Math.max(value, min) / min) / Math.log(max / min) : (value - min) / (max - min);
    }

    /** Round values within the scale, for labels. */
    List<Double> ticks() {
        return ticks(6);
    }

    /** The least round step that divides the range into no more than so many parts. */
    double step(int most) {
        double rough = (max - min) / most;
        double unit = Math.pow(10, Math.floor(Math.log10(rough)));
        return unit * (rough > 5 * unit ? 10 : rough > 2 * unit ? 5 : rough > unit ? 2 : 1);
    }

    /** Round values within the scale, at most about so many on a linear one. */
    List<Double> ticks(int most) {
        List<Double> ticks = new ArrayList<>();
        if (logarithmic && max > 8 * min) {
            int first = (int) Math.floor(Math.log10(min));
            int decades = (int) Math.ceil(Math.log10(max)) - first;
            for (int power = first; power <= first + decades; power += 1 + decades / 9) {
                for (int digit : decades > 3 ? new int[] {1} : new int[] {1, 2, 5}) {
                    ticks.add(digit * Math.pow(10, power));
                }
            }
        } else {
            double step = step(most);
            for (int k = 0; k < most + 3; k++) {
                ticks.add((Math.floor(min / step) + k) * step);
            }
        }
        return ticks.stream()
                .filter(tick -> Math.abs(fraction(tick) - 0.5) < 0.502 && (!logarithmic || tick > 0.99 * min))
                .toList();
    }
}
