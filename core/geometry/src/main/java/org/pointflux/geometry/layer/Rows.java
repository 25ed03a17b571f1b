package org.pointflux.geometry.layer;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The heights of a layer's rows above its wall, which is row 0. There are more than any column will use. */
final class Rows {
    /** Past the end of its wall, a layer keeps all its rows for this many columns, so that a leading edge has like cells on both sides. */
    private static final int FULL_COLUMNS = 2;

    /** A tapering layer ends when its first height passes this many spacings, since the next would pass a whole one. */
    private static final double TAPER_END = 0.5;

    private final double[] heights;
    private @Nullable Rows coarser;

    private Rows(double[] heights) {
        this.heights = heights;
    }

    /** Rows whose steps grow geometrically, until a step or the height passes its limit. */
    static Rows geometric(double first, double growth, double longestStep, double greatestHeight) {
        double[] heights = new double[2 + (int) count(first, growth, longestStep, greatestHeight)];
        double step = first;
        for (int row = 1; row < heights.length; row++) {
            heights[row] = heights[row - 1] + step;
            step *= growth;
        }
        return new Rows(heights);
    }

    /** How many rows lie within those limits. */
    static double count(double first, double growth, double longestStep, double greatestHeight) {
        if (first >= longestStep) {
            return 0;
        }
        if (growth == 1) {
            return greatestHeight / first;
        }
        double ratio = Math.min(growth * longestStep / first, 1 + (growth - 1) * greatestHeight / first);
        return StrictMath.log(ratio) / StrictMath.log(growth);
    }

    /** The number of the last row. */
    int last() {
        return heights.length - 1;
    }

    double height(int row) {
        return heights[row];
    }

    /** The distance from the row below. */
    double step(int row) {
        return heights[row] - heights[row - 1];
    }

    /** Of two layers that meet, the one with the lower first row. */
    Rows finer(Rows other) {
        return other.height(1) < height(1) ? other : this;
    }

    /**
     * The rows of the column that stands so many columns past the end of the wall, if the layer reaches it. Each column keeps
     * some of the rows of the one before, with twice the least step.
     */
    Optional<Rows> beyond(int columns, double spacing) {
        Rows rows = this;
        for (int column = FULL_COLUMNS; column < columns; column++) {
            rows = rows.coarser();
            if (rows.last() == 0 || rows.height(1) > TAPER_END * spacing) {
                return Optional.empty();
            }
        }
        return Optional.of(rows);
    }

    /** Some of the rows, each at least twice as high as the one before until the steps reach half a spacing. */
    Rows doubling(double spacing) {
        DoubleStream.Builder kept = DoubleStream.builder().add(0);
        double below = 0;
        for (int row = 1; row <= last(); row++) {
            if (heights[row] - below >= Math.min(below, TAPER_END * spacing)) {
                below = heights[row];
                kept.add(below);
            }
        }
        return new Rows(kept.build().toArray());
    }

    private Rows coarser() {
        if (coarser == null) {
            DoubleStream.Builder kept = DoubleStream.builder().add(0);
            double below = 0;
            for (double height : heights) {
                // Two equal steps must count as twice one, whatever the round-off.
                if (height - below > 1.999 * heights[1]) {
                    below = height;
                    kept.add(height);
                }
            }
            coarser = new Rows(kept.build().toArray());
        }
        return coarser;
    }
}
