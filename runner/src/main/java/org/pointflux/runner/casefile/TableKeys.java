package org.pointflux.runner.casefile;

import java.util.List;
import java.util.stream.Stream;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;

/** The keys whose values are tables, with the keys of those tables. */
public final class TableKeys {
    public static final Option<String> NAME = Option.text("name", "Its name in the output; by default its number.")
            .optional();

    public static final List<Option<Double>> PLACE = Stream.of("x", "y", "z")
            .map(axis -> Option.number(axis, "A coordinate.").optional())
            .toList();
    public static final Option<Double> LON =
            Option.number("lon", "The longitude, with a geographic outline.").replacing("x");
    public static final Option<Double> LAT =
            Option.number("lat", "The latitude.").replacing("y");
    public static final Option<List<Settings>> PROBES = Option.tables(
                    "probes",
                    "Places whose values are recorded at every step, each as [x, y] or a table.",
                    List.of(PLACE.get(0), PLACE.get(1), PLACE.get(2), LON, LAT, NAME))
            .optional();

    public static final Option<double[]> FROM = Option.numbers("from", "One end.");
    public static final Option<double[]> TO = Option.numbers("to", "The other end.");
    public static final Option<Integer> POINTS = Option.integer("points", "The number of samples.")
            .atLeast(2)
            .atMost(100_000)
            .orElse(401);
    public static final Option<List<Settings>> LINES = Option.tables(
                    "lines",
                    "Segments to sample at the end, each as [from, to] or a table.",
                    List.of(FROM, TO, POINTS, NAME))
            .optional();

    public static final Option<Double> DENSITY =
            Option.number("rho", "The density.").above(0);
    public static final Option<Double> SPEED =
            Option.number("speed", "The speed.").above(0);
    public static final Option<Double> LENGTH =
            Option.number("length", "The body's length.").above(0).orElse(1.0);
    public static final Option<Double> AREA = Option.number(
                    "area", "In 3D, the area that forces are divided by; by default the length squared.")
            .above(0)
            .optional();
    public static final Option<Double> ANGLE = Option.number(
                    "angle", "The direction of the stream, in degrees from x toward y.")
            .orElse(0.0);
    public static final Option<Double> PRESSURE = Option.number(
                    "p", "The pressure; by default the median of the initial state's.")
            .optional();
    public static final Option<Settings> REFERENCE = Option.table(
                    "reference",
                    "The free stream, for lift, drag and pressure coefficients.",
                    List.of(DENSITY, SPEED, LENGTH, ANGLE, PRESSURE, AREA))
            .optional();

    public static final Option<double[]> CENTER = Option.numbers("center", "The middle of the ball.");
    public static final Option<Double> RADIUS = Option.number(
                    "radius", "Its radius. If it holds no point, the nearest takes all.")
            .atLeast(0);
    public static final Option<Double> ENERGY =
            Option.number("energy", "The energy that is added, exactly.").atLeast(0);
    public static final Option<Settings> DEPOSIT = Option.table(
                    "deposit", "Adds energy evenly in a ball.", List.of(CENTER, RADIUS, ENERGY))
            .optional();

    private TableKeys() {}
}
