package org.pointflux.geometry.shape;

import java.util.List;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Bounds;

/** The options {@code min} and {@code max} of the shapes that are aligned with the axes. */
final class BoxOptions {
    private static final Option<double[]> MIN = Option.numbers("min", "The least corner.");
    private static final Option<double[]> MAX = Option.numbers("max", "The greatest corner.");

    static final Option<String> NAME =
            Option.text("name", "One name for all sides.").optional();
    static final List<Option<?>> OPTIONS = List.of(MIN, MAX, NAME);

    private BoxOptions() {}

    static Bounds read(Settings settings, int dimension) {
        Bounds box = new Bounds(settings.vector(MIN, dimension), settings.vector(MAX, dimension));
        for (int axis = 0; axis < dimension; axis++) {
            if (!(box.length(axis) > 0)) {
                throw InputException.at(
                        MAX.name(),
                        "max must exceed min along every axis, but along " + "xyz".charAt(axis) + " they are "
                                + Messages.number(box.max(axis)) + " and " + Messages.number(box.min(axis)) + ".");
            }
        }
        return box;
    }
}
