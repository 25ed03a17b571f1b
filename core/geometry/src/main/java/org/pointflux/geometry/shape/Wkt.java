package org.pointflux.geometry.shape;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.pointflux.api.InputException;

/** Reads every polygon or line in well-known text, whatever stands around them, such as the cells of an exported table. */
final class Wkt {
    private static final Pattern START =
            Pattern.compile("(?i)\\b((multi)?(polygon|linestring)|linearring)\\s*(z|m|zm)?\\s*\\([\\s(]*[-+.\\dn]");
    private static final int DEEPEST = 3;

    private Wkt() {}

    static boolean isIn(String text) {
        return START.matcher(text).find();
    }

    static OutlineFile.Chains read(Path path, String text) {
        OutlineFile.Chains chains = new OutlineFile.Chains();
        chains.geographic = Pattern.compile("(?i)srid=4326\\b").matcher(text).find();
        WKTReader reader = new WKTReader();
        reader.setFixStructure(true);
        for (MatchResult start : START.matcher(text).results().toList()) {
            try {
                Geometry geometry = reader.read(text.substring(start.start(), end(text, start.start()))
                        .replaceAll("(?<=[\\d.])[dD](?=[+-]?\\d)", "e"));
                IntStream.range(0, geometry.getNumGeometries())
                        .mapToObj(geometry::getGeometryN)
                        .forEach(part -> add(part, chains));
            } catch (ParseException | IllegalArgumentException e) {
                long line = 1
                        + text.chars()
                                .limit(start.start())
                                .filter(c -> c == '\n')
                                .count();
                throw new InputException(
                        path + ":" + line + ": this is not valid WKT: "
                                + String.valueOf(e.getMessage()).replaceFirst(" \\(line.*", "") + ".",
                        e);
            }
        }
        return chains;
    }

    private static int end(String text, int start) throws ParseException {
        int depth = 0;
        for (int at = text.indexOf('(', start); at < text.length() && depth <= DEEPEST; at++) {
            depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        throw new ParseException("its brackets do not close");
    }

    private static void add(Geometry part, OutlineFile.Chains chains) {
        if (Stream.of(part.getCoordinates()).anyMatch(vertex -> !vertex.isValid())) {
            throw new IllegalArgumentException("a coordinate is not finite");
        }
        if (part instanceof Polygon polygon) {
            chains.polygons.add(Stream.concat(
                            Stream.of(polygon.getExteriorRing()),
                            IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
                    .map(ring -> List.of(ring.getCoordinates()))
                    .toList());
        } else if (part instanceof LineString line) {
            chains.loose.add(List.of(line.getCoordinates()));
        }
    }
}
