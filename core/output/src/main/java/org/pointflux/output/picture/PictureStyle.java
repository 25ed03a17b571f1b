package org.pointflux.output.picture;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;

/** What pictures show, and in which colours: the options that PNG, GIF and reports share. */
public final class PictureStyle {
    private static final Option<String> VARIABLE = Option.text(
                    "variable", "The variable that pictures show; by default the first.")
            .optional();
    private static final Option<List<double[]>> WINDOW = Option.points(
                    "window", "The least and greatest corner of the region shown; by default all.")
            .optional();
    private static final Option<Integer> WIDTH = Option.integer("width", "The greatest width of a picture, in pixels.")
            .atLeast(300)
            .atMost(4000)
            .orElse(900);
    private static final List<Option<Double>> PLANES = Stream.of("x", "y", "z")
            .map(axis -> Option.number(axis, "The plane's " + axis + ".").optional())
            .toList();
    private static final Option<Settings> SLICE = Option.table(
                    "slice", "In 3D, the plane shown, such as { y = 0 }; by default the middle z.", List.copyOf(PLANES))
            .optional();
    private static final Option<Boolean> TERRAIN = Option.flag(
                    "terrain",
                    "Whether water is drawn over its terrain, as by default; if not, dry land shows its values too.")
            .optional();

    public static final List<Option<?>> OPTIONS = List.of(
            VARIABLE, Coloring.RANGE, Coloring.SCALE, Coloring.COLORS, WINDOW, SLICE, WIDTH, TERRAIN, WetDepth.OPTION);

    private final Settings settings;
    private final Domain domain;
    private final Bounds window;
    private final Slice slice;
    private final Coloring coloring;

    public PictureStyle(Settings settings, Domain domain) {
        this.settings = settings;
        this.domain = domain;
        window = settings.find(WINDOW)
                .map(corners -> window(corners, domain.dimension()))
                .orElse(domain.bounds());
        slice = settings.find(SLICE).map(plane -> slice(plane, domain.bounds())).orElse(Slice.through(window));
        coloring = Coloring.read(settings, Colors.VIRIDIS);
    }

    /** The chosen one of a law's variables. */
    public String variable(List<String> variables) {
        String variable = settings.find(VARIABLE).orElse(variables.get(0));
        if (!variables.contains(variable)) {
            throw InputException.at(VARIABLE.name(), Messages.unknown("variable", variable, variables));
        }
        return variable;
    }

    /** The greatest width that was asked for. */
    public int width() {
        return settings.get(WIDTH);
    }

    public Coloring coloring() {
        return coloring;
    }

    Domain domain() {
        return domain;
    }

    double wetDepth() {
        return WetDepth.of(settings, domain);
    }

    boolean showsTerrain(ConservationLaw law) {
        return law.mayRunDry() && law.dimension() < 3 && settings.find(TERRAIN).orElse(true);
    }

    public Picture picture(int width) {
        return domain.dimension() == 1
                ? new CurvePicture(domain, window, width)
                : new FieldPicture(domain, window, slice, width);
    }

    /** The region that is shown. */
    public Bounds window() {
        return window;
    }

    public boolean isLogarithmic() {
        return coloring.logarithmic();
    }

    /** The scale that was asked for, if any. */
    public Optional<Scale> fixedScale() {
        return coloring.fixed();
    }

    /** The scale that was asked for, or else one over all of some values. */
    public Scale scale(List<double[]> values) {
        return coloring.scale(values);
    }

    private static Slice slice(Settings plane, Bounds box) {
        List<Slice> given = IntStream.range(0, 3)
                .boxed()
                .flatMap(axis -> plane.find(PLANES.get(axis)).map(place -> new Slice(axis, place)).stream())
                .toList();
        if (box.dimension() < 3 || given.size() != 1) {
            throw InputException.at(
                    SLICE.name(), "slice needs three dimensions, and one of x, y and z, as in { y = 0 }.");
        }
        Slice slice = given.get(0);
        if (slice.place() < box.min(slice.axis()) || slice.place() > box.max(slice.axis())) {
            throw InputException.at(
                    SLICE.name(),
                    "the slice misses the domain, which runs from " + Messages.number(box.min(slice.axis())) + " to "
                            + Messages.number(box.max(slice.axis())) + " there.");
        }
        return slice;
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
                "window must be two corners, the least and then the greatest, with " + dimension
                        + " coordinates each.");
    }
}
