package org.pointflux.output.picture;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;

/**
 * How a picture's values become colours.
 *
 * @param fixed the scale that was asked for, if any
 */
public record Coloring(boolean logarithmic, Colors colors, Optional<Scale> fixed) {
    public static final Option<double[]> RANGE = Option.numbers(
                    "range", "The ends of the colour bar; by default each frame's extremes.")
            .optional();
    public static final Option<String> SCALE = Option.choice("scale", "How values map to colours.", "linear", "log");
    public static final Option<String> COLORS =
            Option.choice("colors", "The colour map.", "viridis", "magma", "coolwarm", "blues", "heat");

    /** Reads the three options. The given colours serve if the settings name none. */
    public static Coloring read(Settings settings, Colors otherwise) {
        boolean logarithmic = settings.get(SCALE).equals("log");
        Colors colors = settings.find(COLORS.optional())
                .map(name -> Colors.valueOf(name.toUpperCase(Locale.ROOT)))
                .orElse(otherwise);
        return new Coloring(logarithmic, colors, settings.find(RANGE).map(range -> {
            if (range.length != 2 || range[0] >= range[1] || (logarithmic && range[0] <= 0)) {
                throw InputException.at(RANGE.name(), "range must be [least, greatest], and positive on a log scale.");
            }
            return new Scale(range[0], range[1], logarithmic, colors);
        }));
    }

    /** The scale that was asked for, or else one over all of some values. */
    Scale scale(List<double[]> values) {
        return fixed.orElseGet(() -> Scale.spanning(values, logarithmic, colors));
    }
}
