package org.pointflux.kernel.code;

import java.util.SplittableRandom;

/** The numbers on which compiled code is held against what it was made from. */
public final class Samples {
    private static final double[] SPECIAL = {0, -0.0, 1, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
    };

    private Samples() {}

    /** Half of the rows are positive, as most states are. The others have both signs and many sizes, or special values. */
    public static double next(SplittableRandom random, int row) {
        if (row % 4 < 2) {
            return 0.1 + 2 * random.nextDouble();
        } else if (row % 4 == 3 && random.nextInt(8) == 0) {
            return SPECIAL[random.nextInt(SPECIAL.length)];
        }
        return Math.scalb(2 * random.nextDouble() - 1, random.nextInt(12) - 6);
    }
}
