package org.pointflux.study;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.casefile.reader.Assignment;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.casefile.reader.Variation;

/** A case with one value for each varied key. */
public record Combination(CaseFile base, List<Assignment> values) {
    private static final int MOST = 2000;

    /** Every combination; the last key changes fastest. */
    public static List<Combination> all(CaseFile base, List<Variation> variations) {
        double count = variations.stream()
                .mapToDouble(variation -> variation.values().size())
                .reduce(1, (a, b) -> a * b);
        if (count > MOST) {
            throw new InputException("The study has " + Messages.number(count) + " combinations; the limit is " + MOST
                    + ". Vary fewer keys or values.");
        }
        return com.google.common.collect.Lists.cartesianProduct(
                        variations.stream().map(Variation::values).toList())
                .stream()
                .map(values -> new Combination(base, values))
                .toList();
    }

    List<String> keys() {
        return values.stream().map(Assignment::key).toList();
    }

    List<String> labels() {
        return values.stream().map(Assignment::label).toList();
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
        return values.isEmpty() ? "the case as it is" : describe(key -> true);
    }
}
