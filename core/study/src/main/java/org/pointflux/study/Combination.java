package org.pointflux.study;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.casefile.reader.Assignment;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.casefile.reader.Variation;

/**
 * A case with one value for each varied key.
 *
 * @param caseName empty unless the study lists its cases
 */
public record Combination(String caseName, CaseFile base, List<Assignment> values) {
    private static final int MOST = 2000;

    public Combination(CaseFile base, List<Assignment> values) {
        this("", base, values);
    }

    /** Every combination; the last key changes fastest. */
    public static List<Combination> all(CaseFile base, List<Variation> variations) {
        return all(Map.of("", base), variations);
    }

    /** Every combination on each of some cases, by their names. */
    public static List<Combination> all(Map<String, CaseFile> cases, List<Variation> variations) {
        double count = variations.stream()
                .mapToDouble(variation -> variation.values().size())
                .reduce(cases.size(), (a, b) -> a * b);
        if (count > MOST) {
            throw new InputException("The study has " + Messages.number(count) + " combinations; the limit is " + MOST
                    + ". Vary fewer keys or values.");
        }
        List<List<Assignment>> choices = Lists.cartesianProduct(
                variations.stream().map(Variation::values).toList());
        return cases.entrySet().stream()
                .flatMap(one -> choices.stream().map(values -> new Combination(one.getKey(), one.getValue(), values)))
                .toList();
    }

    /** The number that a label is, or NaN. */
    static double number(String label) {
        Double number = label.matches("[-+0-9.eE_]+") ? Doubles.tryParse(label.replace("_", "")) : null;
        return number == null ? Double.NaN : number;
    }

    List<String> keys() {
        return values.stream().map(Assignment::key).toList();
    }

    List<String> labels() {
        return values.stream().map(Assignment::label).toList();
    }

    /** The text of a key's value; empty if this combination does not set the key. */
    String text(String key) {
        return values.stream()
                .filter(value -> value.key().equals(key))
                .map(Assignment::text)
                .findFirst()
                .orElse("");
    }

    /** The values of some of the keys, by their numbers, in words. */
    String describe(IntPredicate wanted) {
        return IntStream.range(0, values.size())
                .filter(wanted)
                .mapToObj(k -> values.get(k).key() + " = " + values.get(k).label())
                .collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        if (values.isEmpty()) {
            return caseName.isEmpty() ? "the case as it is" : caseName;
        }
        return (caseName.isEmpty() ? "" : caseName + ", ") + describe(key -> true);
    }
}
