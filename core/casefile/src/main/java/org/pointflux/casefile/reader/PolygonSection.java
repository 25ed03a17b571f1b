package org.pointflux.casefile.reader;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pointflux.api.Field;
import org.pointflux.api.Option;
import org.pointflux.casefile.expression.Value;
import org.pointflux.casefile.table.PolygonFile;

/** The keys of a value by polygons. Each of its two values is a number, an expression or a further table. */
final class PolygonSection {
    private static final String INSIDE = "inside";
    private static final String OUTSIDE = "outside";

    static final List<Option<?>> KEYS = Stream.<Option<?>>concat(
                    PolygonFile.KEYS.stream(),
                    Stream.of(
                            Option.field(INSIDE, "The value in the polygons."),
                            Option.field(OUTSIDE, "The value elsewhere.")))
            .toList();

    private PolygonSection() {}

    /** Whether the table for a key is a value by polygons. Only a condition has values that go without saying. */
    static boolean isMeant(String key, Section table) {
        if (table.has(INSIDE) || table.has(OUTSIDE)) {
            return true;
        }
        boolean outline = table.find("path").orElse("") instanceof String path && PolygonFile.isNamedAsOutline(path);
        if (outline && !key.equals("where")) {
            throw table.fault(
                    "path",
                    key + " is given an outline, but no values. Add them, as in inside = 0.02, outside = 0.04.");
        }
        return outline;
    }

    /** The value, given its region and a reader of the tables within it. */
    static Value value(Section table, Field region, Function<Section, Value> nested) {
        return new Value.Piecewise(region, part(table, INSIDE, 1, nested), part(table, OUTSIDE, 0, nested));
    }

    /** The tables that stand for its values. */
    static List<Section> nested(Section table) {
        return Stream.of(INSIDE, OUTSIDE)
                .flatMap(key -> table.find(key).stream())
                .filter(Section.class::isInstance)
                .map(Section.class::cast)
                .toList();
    }

    private static Value part(Section table, String key, double usual, Function<Section, Value> nested) {
        Object value = table.find(key).orElse(usual);
        if (value instanceof Section inner) {
            return nested.apply(inner);
        }
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return new Value.Given(Field.constant(number.doubleValue()));
        }
        if (value instanceof String text) {
            return new Value.Written(compiler -> table.locate(key, () -> {
                compiler.accept(text);
                return key;
            }));
        }
        throw table.fault(key, key + " must be a finite number, an expression or { path = \"FILE\" }.");
    }
}
