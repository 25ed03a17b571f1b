package org.pointflux.output.picture;

import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Domain;

/** The depth up to which output counts a place as dry. The solver knows nothing of it. */
public final class WetDepth {
    public static final Option<Double> OPTION = Option.number(
                    "wet-depth",
                    "Water no deeper than this counts as dry in pictures, maps and the peaks of levels; by default 0.02,"
                            + " or a ten-thousandth of the domain's length if that is less.")
            .atLeast(0)
            .optional();

    /** In metres, this is above the sheet flow of heavy rain, and below what flood maps show. */
    private static final double OUTDOORS = 0.02;

    /** This makes it half a millimetre in a laboratory basin of 5 m. */
    private static final double FRACTION_OF_LENGTH = 1e-4;

    private WetDepth() {}

    /** The default does not depend on the water, so it is the same in all frames, and in a flood that starts dry. */
    public static double of(Settings settings, Domain domain) {
        return settings.find(OPTION)
                .orElse(Math.min(OUTDOORS, FRACTION_OF_LENGTH * domain.bounds().longestSide()));
    }
}
