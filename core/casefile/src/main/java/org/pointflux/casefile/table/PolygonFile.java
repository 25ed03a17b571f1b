package org.pointflux.casefile.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Shape;
import org.pointflux.kernel.place.PlaceFunction;

/** The region of a value by polygons, as in <code>{ path = "roads.geojson", inside = 0.02, outside = 0.04 }</code>. */
public final class PolygonFile {
    /** The keys that say which file is read, and how. */
    public static final List<Option<?>> KEYS = List.of(TableFile.PATH, TableFile.COORDINATES);

    /** The endings of files that cannot be a survey or a time series. */
    private static final Pattern ONLY_OUTLINES = Pattern.compile("(?is).*\\.(geojson|json|shp|wkt|stl)");

    /**
     * A place counts as inside if it is this fraction of the domain's size from an edge, as shapes touch. Otherwise rounding
     * would decide for each point of a wall that follows the edge.
     */
    private static final double ON_EDGE = 1e-8;

    private PolygonFile() {}

    /** Whether a file's name says that it holds outlines. */
    public static boolean isNamedAsOutline(String path) {
        return ONLY_OUTLINES.matcher(path).matches();
    }

    /** Reads a field that is 1 in the polygons and on their edges, and 0 elsewhere. They must meet the domain, if that is known. */
    public static Field read(Settings settings, Catalog catalog, Optional<Domain> domain, TableWarnings warnings) {
        Path path = settings.get(TableFile.PATH);
        Shape own = catalog.builtIns()
                .shape("file", Map.of("path", path, "coordinates", settings.get(TableFile.COORDINATES)));
        if (domain.isEmpty() && own.projection().isPresent()) {
            throw new InputException(path + " is in longitude and latitude, and there is no outline to place it on."
                    + " If its numbers are lengths, set coordinates = \"plane\".");
        }
        Optional<Shape> outline = domain.map(known -> known.shapes().get(0));
        Shape region = outline.map(own::within).orElse(own);
        Bounds box = region.bounds();
        double tolerance = ON_EDGE * domain.map(Domain::bounds).orElse(box).longestSide();
        outline.ifPresent(known -> requireMeeting(path, region, known, tolerance));
        region.report(Context.of(1, warnings::add, note -> {}));
        return new PlaceFunction(box.dimension(), place -> covers(region, place, tolerance) ? 1 : 0);
    }

    private static boolean covers(Shape shape, double[] place, double tolerance) {
        return shape.bounds().contains(place, tolerance)
                && (shape.contains(place) || shape.distance(place, tolerance) < tolerance);
    }

    private static void requireMeeting(Path path, Shape region, Shape outline, double tolerance) {
        Bounds own = region.bounds();
        Bounds other = outline.bounds();
        if (own.dimension() > other.dimension()) {
            throw new InputException(path + " has " + own.dimension() + " dimensions, but the domain has "
                    + other.dimension() + ". Use an expression, such as \"if(x < 1, 0.02, 0.04)\".");
        }
        boolean apart = IntStream.range(0, own.dimension())
                .anyMatch(axis ->
                        own.min(axis) > other.max(axis) + tolerance || own.max(axis) < other.min(axis) - tolerance);
        if (apart || (other.dimension() == 2 && !meetInPlane(region, outline, tolerance))) {
            throw new InputException(
                    path + " lies wholly outside the domain: it spans " + span(own) + ", and the domain " + span(other)
                            + ". Check its units and origin, and the order of its columns.");
        }
    }

    /** Two regions meet if one has a vertex in the other, or their sides cross. */
    private static boolean meetInPlane(Shape region, Shape outline, double tolerance) {
        return region.facets().stream().anyMatch(side -> covers(outline, start(side), tolerance))
                || outline.facets().stream()
                        .anyMatch(side -> covers(region, start(side), tolerance) || crosses(side, region, tolerance));
    }

    private static boolean crosses(double[] side, Shape shape, double tolerance) {
        AtomicBoolean found = new AtomicBoolean();
        shape.contacts(start(side), Arrays.copyOfRange(side, 2, 4), tolerance, (fraction, normal) -> found.set(true));
        return found.get();
    }

    private static double[] start(double[] side) {
        return Arrays.copyOf(side, 2);
    }

    private static String span(Bounds box) {
        return Messages.place(IntStream.range(0, box.dimension())
                        .mapToDouble(box::min)
                        .toArray()) + " to "
                + Messages.place(IntStream.range(0, box.dimension())
                        .mapToDouble(box::max)
                        .toArray());
    }
}
