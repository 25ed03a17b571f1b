package org.pointflux.geometry.outline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.pointflux.api.InputException;
import org.pointflux.input.Numbers;

/**
 * Reads every surface or line in well-known text, whatever stands around them, such as the cells of an exported table. It
 * follows ISO 13249-3, whose curves JTS does not read, and PostGIS's extended form with an SRID. Z and M are ignored.
 */
final class Wkt {
    private static final String TYPES = "(?:multi|curve)?polygon|(?:multi)?linestring|linearring|circularstring"
            + "|compoundcurve|multicurve|multisurface|polyhedralsurface|(?:triangle|tin)(?=[\\szm]*\\(\\s*\\()";
    private static final String TAG = "(?i)\\b(" + TYPES + ")\\s*(?:zm|z|m)?\\s*";
    private static final Pattern TYPE = Pattern.compile(TAG + "(?=\\(|empty\\b)");

    /** The start of a geometry. A title such as "Polygon (north)" is none. */
    private static final Pattern START =
            Pattern.compile(TAG + "\\(\\s*(?:[-+.(]|\\d[^\\s)]*\\s*[-+.,\\dn)]|nan\\b|empty\\b|" + TYPES + ")");

    private static final Pattern SRID = Pattern.compile("(?i)\\bsrid\\s*=\\s*(\\d+)");
    private static final Pattern EMPTY = Pattern.compile("(?i)empty\\b");
    private static final Pattern WORD = Pattern.compile("[^\\s,()\"]+");

    private final String text;
    private final Chains chains;
    private final Matcher matcher;
    private int at;
    private long vertices;

    private Wkt(Path path, String text) {
        this.text = text;
        this.chains = new Chains(path);
        this.matcher = START.matcher(text);
    }

    static boolean isIn(String text) {
        return START.matcher(text).find();
    }

    static Chains read(Path path, String text) {
        Wkt reader = new Wkt(path, text);
        Matcher start = START.matcher(text);
        while (start.find(reader.at)) {
            reader.at = start.start();
            reader.geometry(reader.type("", List.of()));
        }
        List<ReferenceSystem> systems = SRID.matcher(text)
                .results()
                .map(srid -> srid.group(1))
                .distinct()
                .limit(10)
                .map(ReferenceSystem::of)
                .toList();
        if (systems.stream().map(ReferenceSystem::kind).distinct().count() > 1) {
            throw new InputException(path + " has geometries with different SRIDs. Export them all in one system.");
        }
        systems.stream().findFirst().ifPresent(system -> reader.chains.system = system);
        return reader.chains;
    }

    private void geometry(String type) {
        switch (type) {
            case "polygon", "curvepolygon", "triangle" -> chains.polygons.add(surface());
            case "multipolygon", "multisurface", "polyhedralsurface", "tin" ->
                chains.polygons.addAll(list(() -> {
                    type("polygon", List.of("polygon", "curvepolygon"));
                    return surface();
                }));
            case "multilinestring", "multicurve" -> chains.lines.addAll(surface());
            default -> chains.lines.add(curve(type));
        }
    }

    /** A list of curves, such as the rings of a polygon. */
    private List<List<Coordinate>> surface() {
        List<String> curves = List.of("linestring", "linearring", "circularstring", "compoundcurve");
        return list(() -> curve(type("linestring", curves))).stream()
                .filter(curve -> !curve.isEmpty())
                .toList();
    }

    private List<Coordinate> curve(String type) {
        if (type.equals("compoundcurve")) {
            return list(() -> curve(type("linestring", List.of("linestring", "circularstring")))).stream()
                    .flatMap(List::stream)
                    .toList();
        }
        List<List<String>> rows = list(this::numbers);
        if (rows.stream().anyMatch(row -> row.size() == 4) && rows.stream().anyMatch(row -> row.size() != 4)) {
            throw fault("a comma between two points is missing");
        }
        List<Coordinate> points = rows.stream().map(this::point).toList();
        List<Coordinate> curve = type.equals("circularstring") && !points.isEmpty() ? arcs(points) : points;
        count(points.size());
        return curve;
    }

    private List<Coordinate> arcs(List<Coordinate> points) {
        if (points.size() < 3 || points.size() % 2 == 0) {
            throw fault("a CIRCULARSTRING needs an odd number of points, from 3, and this has " + points.size());
        }
        List<Coordinate> curve = new ArrayList<>(points.subList(0, 1));
        for (int k = 2; k < points.size(); k += 2) {
            List<Coordinate> arc = CircularArc.after(points.get(k - 2), points.get(k - 1), points.get(k));
            count(arc.size());
            curve.addAll(arc);
        }
        return curve;
    }

    private void count(int more) {
        vertices += more;
        if (vertices > Chains.MOST_VERTICES) {
            throw new InputException(chains.path + " has more than " + Chains.MOST_VERTICES
                    + " vertices, counting the chords of its arcs. Simplify it.");
        }
    }

    private List<String> numbers() {
        List<String> numbers = new ArrayList<>();
        while (numbers.size() <= 4 && accept(WORD)) {
            numbers.add(matcher.group());
            if (!Numbers.isNumber(matcher.group())) {
                throw fault("\""
                        + matcher.group()
                                .substring(0, Math.min(40, matcher.group().length())) + "\" is no number");
            }
        }
        if (numbers.size() < 2 || numbers.size() > 4) {
            throw fault(at == text.length() ? "its brackets do not close" : "a point needs from 2 to 4 numbers");
        }
        return numbers;
    }

    private Coordinate point(List<String> numbers) {
        try {
            return new Coordinate(Numbers.parse(numbers.get(0), () -> ""), Numbers.parse(numbers.get(1), () -> ""));
        } catch (InputException e) {
            throw fault("a coordinate is not finite");
        }
    }

    /** Reads a type, if one stands here. Without a list of allowed types, any is. */
    private String type(String implied, List<String> allowed) {
        String type = accept(TYPE) ? matcher.group(1).toLowerCase(Locale.ROOT) : implied;
        if (!allowed.isEmpty() && !allowed.contains(type)) {
            throw fault("a " + type.toUpperCase(Locale.ROOT) + " cannot stand here");
        }
        return type;
    }

    /** Reads items in brackets with commas between them, or the word EMPTY. */
    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        if (accept(EMPTY)) {
            return items;
        }
        if (!accept('(')) {
            throw fault("an opening bracket is missing");
        }
        do {
            items.add(item.get());
        } while (accept(','));
        if (!accept(')')) {
            throw fault("its brackets do not close");
        }
        return items;
    }

    private boolean accept(char symbol) {
        skipSpaces();
        boolean found = at < text.length() && text.charAt(at) == symbol;
        at += found ? 1 : 0;
        return found;
    }

    private boolean accept(Pattern pattern) {
        skipSpaces();
        boolean found = matcher.usePattern(pattern).region(at, text.length()).lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }

    private void skipSpaces() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private InputException fault(String cause) {
        long line = Math.max(1, text.substring(0, at).stripTrailing().lines().count());
        return new InputException(chains.path + ":" + line + ": this is not valid WKT: " + cause + ".");
    }
}
