package org.pointflux.geometry.shape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.pointflux.api.InputException;
import org.pointflux.geometry.polygon.Polygons;
import org.pointflux.geometry.polygon.Ring;
import org.pointflux.input.TextFile;

/**
 * The rings of an outline file, in its own coordinates.
 *
 * @param parts each an outer ring and its holes
 * @param geographic whether the file says that it is in longitude and latitude
 */
record OutlineFile(Path path, List<List<Ring>> parts, boolean geographic) {
    private static final int MOST_MEGABYTES = 200;
    private static final int MOST_VERTICES = 2_000_000;

    /** What a reader found: polygons with their holes, and loose rings that are still to be nested. */
    static final class Chains {
        final List<List<List<Coordinate>>> polygons = new ArrayList<>();
        final List<List<Coordinate>> loose = new ArrayList<>();
        boolean geographic;
    }

    /** Recognises the format by the content, since names such as .txt and .dat say little. */
    static OutlineFile read(Path path, String name) {
        String text = TextFile.read(path, MOST_MEGABYTES);
        Chains chains = text.stripLeading().startsWith("{")
                ? GeoJson.read(path, text)
                : Wkt.isIn(text) ? Wkt.read(path, text) : VertexTable.read(path, text);
        long vertices = Stream.concat(chains.polygons.stream().flatMap(List::stream), chains.loose.stream())
                .mapToLong(List::size)
                .sum();
        if (vertices == 0 || vertices > MOST_VERTICES) {
            throw new InputException(path
                    + (vertices == 0
                            ? " holds no polygon or closed line."
                            : " has " + vertices + " vertices; the limit is " + MOST_VERTICES + ". Simplify it."));
        }
        try {
            Function<List<List<Coordinate>>, List<Ring>> rings = all ->
                    all.stream().map(chain -> Ring.of(chain, side -> name)).toList();
            List<List<Ring>> parts = Stream.concat(
                            chains.polygons.stream()
                                    .filter(polygon -> !polygon.isEmpty())
                                    .map(rings),
                            Ring.nested(rings.apply(chains.loose)).stream())
                    .toList();
            // The rings are checked before any transformation, so that an error quotes the file's own coordinates.
            return new OutlineFile(path, Polygons.merged(parts), chains.geographic);
        } catch (InputException e) {
            throw new InputException(path + ": " + e.getMessage(), e);
        }
    }

    List<List<Ring>> moved(UnaryOperator<Coordinate> move) {
        return parts.stream()
                .map(part -> part.stream().map(ring -> ring.moved(move)).toList())
                .toList();
    }

    Envelope envelope() {
        return Ring.envelope(
                parts.stream().flatMap(part -> part.get(0).vertices().stream()).toList());
    }
}
