package org.pointflux.geometry.outline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Projection;
import org.pointflux.geometry.outline.ReferenceSystem.Kind;
import org.pointflux.geometry.polygon.Polygons;
import org.pointflux.geometry.polygon.Ring;
import org.pointflux.input.TextFile;
import org.pointflux.input.path.FilePattern;

/**
 * The rings of one outline file or several, in their own coordinates. They are checked before any transformation, so that an
 * error quotes the file's numbers.
 *
 * @param path the file, or the pattern for the files
 * @param parts each an outer ring and its holes
 */
public record OutlineFile(Path path, List<List<Ring>> parts, Units units, List<String> warnings) {
    private static final int MOST_MEGABYTES = 200;
    private static final int MOST_WARNINGS = 5;

    private static final double NEAR_DATE_LINE = 170;

    /** The ratio of sizes from which one thing is small beside another. */
    private static final double SMALL = 0.1;

    /** JSON starts with a brace, unless a comment or the like stands before it. */
    private static final Pattern JSON = Pattern.compile("(?s)\\s*(\\{|(//|/\\*|```).*?\"coordinates\"\\s*:)");

    /** What its coordinates are. */
    public enum Units {
        DEGREES,
        LENGTHS,
        UNSTATED
    }

    /**
     * Reads some files as one region.
     *
     * @param given what the user says of their numbers, which overrides what they say themselves
     * @param scaled whether the user has given a scale, and so needs no warning of their unit
     */
    public static OutlineFile read(Path pattern, List<Path> files, String name, Units given, boolean scaled) {
        List<Chains> all = new ArrayList<>();
        Envelope box = new Envelope();
        long vertices = 0;
        for (Path file : files) {
            Chains chains = chains(file);
            long own = chains.vertices().count();
            vertices += own;
            if (own == 0) {
                throw new InputException(file + " holds no polygon or closed line.");
            } else if (vertices > Chains.MOST_VERTICES) {
                throw new InputException(
                        pattern + " has more than the limit of " + Chains.MOST_VERTICES + " vertices. Simplify it.");
            }
            chains.vertices().forEach(box::expandToInclude);
            if (given == Units.UNSTATED && !scaled) {
                chains.system.caveat().ifPresent(chains::warn);
            }
            all.add(chains);
        }
        Units units = given != Units.UNSTATED ? given : units(all);
        UnaryOperator<Coordinate> eastward = units == Units.DEGREES && box.getWidth() > 180 && crossesDateLine(all)
                ? OutlineFile::eastward
                : UnaryOperator.identity();
        List<List<Ring>> parts = all.stream()
                .flatMap(chains -> chains.parts(name, eastward).stream())
                .toList();
        List<String> warnings = new ArrayList<>(
                all.stream().flatMap(chains -> chains.warnings.stream()).toList());
        if (warnings.size() > MOST_WARNINGS) {
            int more = warnings.size() - MOST_WARNINGS + 1;
            warnings.subList(MOST_WARNINGS - 1, warnings.size()).clear();
            warnings.add(pattern.getFileName() + ": its files give " + more + " more warnings.");
        }
        return new OutlineFile(pattern, files.size() == 1 ? parts : Polygons.merged(parts), units, warnings);
    }

    /** What one file says of its reference system. */
    public static ReferenceSystem systemOf(Path file) {
        return chains(file).system;
    }

    /** RFC 7946 has a region cut in two at the date line, and other files simply jump there. */
    private static boolean crossesDateLine(List<Chains> all) {
        List<Coordinate> vertices = all.stream().flatMap(Chains::vertices).toList();
        double width = Ring.envelope(
                        vertices.stream().map(OutlineFile::eastward).toList())
                .getWidth();
        boolean crosses = width > 0 && width <= EqualAreaProjection.WIDEST;
        if (crosses && vertices.stream().allMatch(vertex -> Math.abs(vertex.x) < NEAR_DATE_LINE)) {
            all.get(0)
                    .warn(
                            "it is taken to cross the date line. If its numbers are lengths, set coordinates = \"plane\".");
        }
        return crosses;
    }

    private static Coordinate eastward(Coordinate vertex) {
        return vertex.x < 0 ? new Coordinate(vertex.x + 360, vertex.y) : vertex;
    }

    /** Recognises a text's format by the content, since names such as .txt and .dat say little. */
    private static Chains chains(Path path) {
        Chains chains;
        if (FilePattern.isShapefile(path)) {
            chains = Shapefile.read(path, TextFile.bytes(path, MOST_MEGABYTES));
        } else {
            String text = TextFile.read(path, MOST_MEGABYTES);
            chains = JSON.matcher(text).lookingAt()
                    ? GeoJson.read(path, text)
                    : Wkt.isIn(text) ? Wkt.read(path, text) : VertexTable.read(path, text);
        }
        if (chains.system.kind() == Kind.UNSTATED) {
            FilePattern.prjOf(path).ifPresent(prj -> chains.system = ReferenceSystem.ofPrj(prj));
        }
        if (FilePattern.isShapefile(path) && chains.system.kind() == Kind.UNSTATED && chains.areInRangeOfDegrees()) {
            chains.system = new ReferenceSystem(
                    Kind.UNSTATED,
                    "",
                    Optional.of(
                            "it has no .prj file to say whether its numbers are degrees. Say so with coordinates."));
        }
        return chains;
    }

    private static Units units(List<Chains> all) {
        List<Units> each = all.stream().map(OutlineFile::units).toList();
        int geographic = each.indexOf(Units.DEGREES);
        int other = Math.max(each.indexOf(Units.LENGTHS), each.indexOf(Units.UNSTATED));
        if (geographic >= 0 && other >= 0) {
            throw new InputException(all.get(geographic).path + " is in longitude and latitude, and "
                    + all.get(other).path + " does not say so. Set coordinates, or give each a [[shape]].");
        }
        return each.get(0);
    }

    private static Units units(Chains chains) {
        return switch (chains.system.kind()) {
            case GEOGRAPHIC -> Units.DEGREES;
            case PROJECTED -> Units.LENGTHS;
            case UNSTATED -> Units.UNSTATED;
            case UNLISTED -> {
                // A projected system has false origins or a wide extent, so its numbers are large.
                if (!chains.areInRangeOfDegrees()) {
                    yield Units.LENGTHS;
                }
                chains.warn(chains.system.name() + " is not known. Its numbers are as small as longitude"
                        + " and latitude, and are taken so; confirm that with coordinates = \"lonlat\".");
                yield Units.DEGREES;
            }
        };
    }

    /** Whether its numbers, though it does not say so, look like the longitude and latitude of a small site. */
    public boolean looksGeographic() {
        Envelope box = envelope();
        double x = Math.abs(box.centre().x);
        double y = Math.abs(box.centre().y);
        return units == Units.UNSTATED
                && Math.max(x, y) <= 180
                && Math.min(x, y) <= 90
                && Math.min(x, y) > 1
                && box.maxExtent() < SMALL * Math.max(x, y);
    }

    /** Whether its numbers, though it does not say so, are the longitude and latitude of places on a projected outline. */
    public boolean liesInDegreesOn(Bounds outline, Projection projection) {
        Envelope box = envelope();
        return units == Units.UNSTATED
                && Chains.couldBeDegrees(new Coordinate(box.getMinX(), box.getMinY()))
                && Chains.couldBeDegrees(new Coordinate(box.getMaxX(), box.getMaxY()))
                && box.maxExtent() < SMALL * outline.longestSide()
                && parts.stream()
                        .flatMap(part -> part.get(0).vertices().stream())
                        .allMatch(vertex ->
                                outline.contains(projection.position(vertex.x, vertex.y), outline.longestSide()));
    }

    public List<List<Ring>> moved(UnaryOperator<Coordinate> move) {
        return parts.stream()
                .map(part -> part.stream().map(ring -> ring.moved(move)).toList())
                .toList();
    }

    Envelope envelope() {
        return Ring.envelope(
                parts.stream().flatMap(part -> part.get(0).vertices().stream()).toList());
    }
}
