package org.pointflux.output;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;

/** What pictures show, and in which colours: the options that PNG, GIF and reports share. */
public final class PictureStyle {
    private static final Option<String> VARIABLE = Option.text(
                    "variable", "The variable that pictures show; by default the first.")
            .optional();
    private static final Option<double[]> RANGE = Option.numbers(
                    "range", "The ends of the colour bar; by default each frame's extremes.")
            .optional();
    private static final Option<String> SCALE = Option.choice("scale", "How values map to colours.", "linear", "log");
    private static final Option<String> COLORS =
            Option.choice("colors", "The colour map.", "viridis", "magma", "coolwarm");
    private static final Option<List<double[]>> WINDOW = Option.points(
                    "window", "The least and greatest corner of the region shown; by default all.")
            .optional();
    private static final Option<Integer> WIDTH = Option.integer("width", "The greatest width of a picture, in pixels.")
            .atLeast(300)
            .atMost(4000)
            .orElse(900);
    public static final List<Option<?>> OPTIONS = List.of(VARIABLE, RANGE, SCALE, COLORS, WINDOW, WIDTH);

    private final Settings settings;
    private final Domain domain;
    private final Bounds window;
    private final boolean logarithmic;
    private final Colors colors;
    private final Optional<Scale> fixedScale;

    public PictureStyle(Settings settings, Domain domain) {
        this.settings = settings;
        this.domain = domain;
        window = settings.find(WINDOW)
                .map(corners -> window(corners, domain.dimension()))
                .orElse(domain.bounds());
        logarithmic = settings.get(SCALE).equals("log");
        colors = Colors.valueOf(settings.get(COLORS).toUpperCase(Locale.ROOT));
        fixedScale = settings.find(RANGE).map(this::fixed);
    }

    /** The chosen one of a law's variables. */
    public String variable(List<String> variables) {
        String variable = settings.find(VARIABLE).orElse(variables.get(0));
        if (!variables.contains(variable)) {
            throw InputException.at(VARIABLE.name(), Messages.unknown("variable", variable, variables));
        }
        return variable;
    }

    public Picture picture() {
        return picture(settings.get(WIDTH));
    }

    public Picture picture(int width) {
        return domain.dimension() == 1
                ? new CurvePicture(domain, window, width)
                : new FieldPicture(domain, window, width);
    }

    /** The scale that was asked for, or else one over all of some values. */
    public Scale scale(List<double[]> values) {
        return fixedScale.orElseGet(() -> Scale.spanning(values, logarithmic, colors));
    }

    private Scale fixed(double[] range) {
        if (range.length != 2 || range[0] >= range[1] || (logarithmic && range[0] <= 0)) {
            throw InputException.at(RANGE.name(), "range must be [least, greatest], and positive on a log scale.");
        }
        return new Scale(range[0], range[1], logarithmic, colors);
    }

    private static Bounds window(List<double[]> corners, int dimension) {
        if (corners.size() == 2 && corners.get(0).length == dimension && corners.get(1).length == dimension) {
            Bounds window = new Bounds(corners.get(0), corners.get(1));
            if (IntStream.range(0, dimension).allMatch(axis -> window.length(axis) > 0)) {
                return window;
            }
        }
        throw InputException.at(
                WINDOW.name(),
                "window must be two corners, the least and then the greatest, such as [[0, 0], [2, 1]].");
    }
}
