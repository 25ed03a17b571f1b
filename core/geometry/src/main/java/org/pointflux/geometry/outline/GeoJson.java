package org.pointflux.geometry.outline;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.input.Numbers;

/**
 * Reads the polygons and lines of a GeoJSON file. Its coordinates count as longitude and latitude, unless it names
 * another system or they are out of range.
 */
final class GeoJson {
    private final Path path;
    private final Chains chains;

    /** The outermost member "crs". The specification of 2008 allows one on any object, and PostGIS writes it on geometries. */
    private @Nullable JsonElement crs;

    private GeoJson(Path path) {
        this.path = path;
        this.chains = new Chains(path);
    }

    static Chains read(Path path, String text) {
        GeoJson reader = new GeoJson(path);
        try {
            JsonObject root = JsonParser.parseString(text).getAsJsonObject();
            reader.object(root);
            reader.chooseSystem();
        } catch (JsonParseException e) {
            String reason =
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
            throw new InputException(
                    path + " is not valid JSON: "
                            + reason.replaceFirst("(?s) path .*", "")
                                    .replaceFirst("^Use JsonReader.* malformed JSON", "malformed")
                            + ".",
                    e);
        }
        // In a file that has polygons, lines are ignored: they are rivers and the like.
        if (!reader.chains.polygons.isEmpty()) {
            reader.chains.lines.clear();
        }
        return reader.chains;
    }

    private void chooseSystem() {
        ReferenceSystem system = crs == null ? ReferenceSystem.DEGREES : ReferenceSystem.of(nameOf(crs));
        if (system.kind() != ReferenceSystem.Kind.GEOGRAPHIC || chains.areInRangeOfDegrees()) {
            chains.system = system;
        } else if (crs != null) {
            chains.warn(
                    "it names a geographic system, but its numbers are too large for degrees. They are taken as lengths.");
        }
    }

    private static String nameOf(JsonElement crs) {
        if (!crs.isJsonObject()) {
            return crs.isJsonPrimitive() ? crs.getAsString() : "";
        }
        return Stream.of("properties", "name", "code", "urn", "href")
                .filter(crs.getAsJsonObject()::has)
                .map(member -> nameOf(crs.getAsJsonObject().get(member)))
                .findFirst()
                .orElse("");
    }

    private void object(JsonElement element) {
        if (!element.isJsonObject()) {
            return;
        }
        JsonObject object = element.getAsJsonObject();
        if (crs == null && object.has("crs") && !object.get("crs").isJsonNull()) {
            crs = object.get("crs");
        }
        String type = object.has("type") && object.get("type").isJsonPrimitive()
                ? object.get("type").getAsString()
                : "";
        switch (type.toLowerCase(Locale.ROOT)) {
            case "featurecollection" -> list(object.get("features"), "features").forEach(this::object);
            case "geometrycollection" ->
                list(object.get("geometries"), "geometries").forEach(this::object);
            case "feature" -> Optional.ofNullable(object.get("geometry")).ifPresent(this::object);
            case "polygon" -> chains.polygons.add(lines(object.get("coordinates")));
            case "multipolygon" ->
                list(object.get("coordinates"), "polygons").forEach(polygon -> chains.polygons.add(lines(polygon)));
            case "linestring" -> chains.lines.add(line(object.get("coordinates")));
            case "multilinestring" -> chains.lines.addAll(lines(object.get("coordinates")));
            case "point", "multipoint" -> {}
            default ->
                throw new InputException(path + ": "
                        + Messages.unknown(
                                "GeoJSON type",
                                type,
                                List.of("FeatureCollection", "Feature", "Polygon", "MultiPolygon", "LineString")));
        }
    }

    private List<List<Coordinate>> lines(@Nullable JsonElement element) {
        return list(element, "rings").stream().map(this::line).toList();
    }

    private List<Coordinate> line(@Nullable JsonElement element) {
        List<Coordinate> vertices = new ArrayList<>();
        for (JsonElement position : list(element, "positions")) {
            Supplier<String> place = () -> path + ", vertex " + (vertices.size() + 1) + " of a ring";
            double[] numbers = list(position, "numbers").stream()
                    .limit(2)
                    .mapToDouble(
                            number -> Numbers.parse(number.isJsonPrimitive() ? number.getAsString() : "null", place))
                    .toArray();
            if (numbers.length < 2) {
                throw new InputException(place.get() + ": a position needs two numbers.");
            }
            vertices.add(new Coordinate(numbers[0], numbers[1]));
        }
        return vertices;
    }

    private List<JsonElement> list(@Nullable JsonElement element, String what) {
        if (element == null || !element.isJsonArray()) {
            throw new InputException(path + ": a list of " + what
                    + " is missing. Check how deep the brackets of the coordinates are nested.");
        }
        return element.getAsJsonArray().asList();
    }
}
