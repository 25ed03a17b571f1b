package org.pointflux.output.format;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.output.Colors;
import org.pointflux.output.FieldPicture;
import org.pointflux.output.Scale;

/** Draws the frames of a run, by the options that PNG and GIF share. */
final class Frames {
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

    static final List<Option<?>> OPTIONS = List.of(VARIABLE, RANGE, SCALE, COLORS, WINDOW, WIDTH);

    final String variable;

    private final Domain domain;
    private final Bounds window;
    private final int width;
    private final boolean logarithmic;
    private final Colors colors;
    private final Optional<Scale> fixedScale;
    private @Nullable FieldPicture picture;

    Frames(Settings settings, Domain domain, ConservationLaw law) {
        this.domain = domain;
        variable = settings.find(VARIABLE).orElse(law.primitives().get(0));
        if (!law.primitives().contains(variable)) {
            throw InputException.at(VARIABLE.name(), Messages.unknown("variable", variable, law.primitives()));
        }
        window = settings.find(WINDOW).map(Frames::window).orElse(domain.bounds());
        width = settings.get(WIDTH);
        logarithmic = settings.get(SCALE).equals("log");
        colors = Colors.valueOf(settings.get(COLORS).toUpperCase(Locale.ROOT));
        fixedScale = settings.find(RANGE).map(this::scale);
    }

    BufferedImage draw(Solution solution) {
        if (picture == null) {
            picture = new FieldPicture(domain, solution.operators().cloud(), window, width);
        }
        double[] values = solution.values(variable);
        Scale scale = fixedScale.orElseGet(() -> Scale.spanning(List.of(values), logarithmic, colors));
        return picture.draw(values, scale, variable, "t = " + Messages.number(solution.time()));
    }

    private Scale scale(double[] range) {
        if (range.length != 2 || range[0] >= range[1] || (logarithmic && range[0] <= 0)) {
            throw InputException.at(RANGE.name(), "range must be [least, greatest], and positive on a log scale.");
        }
        return new Scale(range[0], range[1], logarithmic, colors);
    }

    private static Bounds window(List<double[]> corners) {
        if (corners.size() == 2 && corners.get(0).length == 2 && corners.get(1).length == 2) {
            Bounds window = new Bounds(corners.get(0), corners.get(1));
            if (window.length(0) > 0 && window.length(1) > 0) {
                return window;
            }
        }
        throw InputException.at(WINDOW.name(), "window must be [[least x, least y], [greatest x, greatest y]].");
    }
}
