package org.pointflux.casefile.table;

import static org.pointflux.input.header.Heading.names;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.input.Numbers;
import org.pointflux.input.header.Heading;

/** Chooses the column of a table that gives a key its values. */
final class ValueColumn {
    private static final List<String> HEIGHTS = names("elevation height z elev altitude");
    private static final List<String> DEPTHS = names("depth depths tiefe profondeur profundidad sounding soundings");

    /** What surveys call the quantities of shallow water, best first. */
    private static final Map<String, List<String>> SYNONYMS = Map.of(
            "bed", join(names("bedlevel bedelevation bottom"), HEIGHTS),
            "level", join(names("waterlevel stage watersurface surface eta"), HEIGHTS),
            "h", names("depth waterdepth"),
            "manning", names("manningn manningsn n roughness"),
            "rate", names("discharge flow q flowrate inflow streamflow"),
            "rain", names("rainfall intensity rainrate rainintensity rainfallintensity precipitation precip"));

    private static final List<String> NOT_METRES = names("cm mm ft feet km");
    private static final String HOW_TO_CHOOSE = " Choose one with column = \"NAME\".";
    private static final String ADD_VALUES = " Add one, or if it is an outline, the keys inside and outside.";

    private final TableFile file;
    private final List<Integer> free;

    /** Takes the columns that hold places or times. */
    ValueColumn(TableFile file, Collection<Integer> taken) {
        this.file = file;
        this.free = IntStream.range(0, file.table.width())
                .filter(column -> !taken.contains(column))
                .boxed()
                .toList();
    }

    /** Whether a heading names the values that are sought, or a quantity that is surely no coordinate. */
    static boolean isValue(TableFile file, Heading heading) {
        return heading.is(List.of(
                        Heading.name(file.settings.find(TableFile.COLUMN).orElse(file.key))))
                || heading.is(names("bed level manning elevation value"))
                || heading.mentions(DEPTHS);
    }

    int choose() {
        Optional<String> asked = file.settings.find(TableFile.COLUMN);
        if (file.headings.isEmpty() && (asked.isPresent() || free.size() != 1)) {
            throw new InputException(file.path
                    + (asked.isPresent() ? " has no header to find a column in." : " needs places and a value.")
                    + " Add a header, such as x, y, " + asked.orElse(file.key) + ".");
        }
        if (file.headings.isEmpty()) {
            return free.get(0);
        }
        int column = asked.isPresent()
                ? named(asked.get())
                        .orElseThrow(() -> refusal("has no column of values named \"" + asked.get() + "\"", ""))
                : named(file.key)
                        .or(this::bySynonym)
                        .or(this::byNameAndRateUnit)
                        .orElseGet(this::theOnlyOne);
        if (file.settings.find(TableFile.SCALE).isEmpty()) {
            checkSignAndUnit(column, asked.isPresent());
        }
        return column;
    }

    /** The exact heading goes first, so that T and t can be told apart. */
    private Optional<Integer> named(String name) {
        return single(k -> heading(k).text().equals(name))
                .or(() -> single(k -> heading(k).text().equalsIgnoreCase(name)))
                .or(() -> single(k -> heading(k).is(List.of(Heading.name(name)))));
    }

    private Optional<Integer> single(IntPredicate test) {
        List<Integer> found = free.stream().filter(test::test).toList();
        if (found.size() > 1) {
            throw refusal("has several columns named like " + heading(found.get(0)), " Rename one.");
        }
        return found.stream().findFirst();
    }

    private Optional<Integer> bySynonym() {
        List<Integer> found = join(List.of("value"), SYNONYMS.getOrDefault(file.key, List.of())).stream()
                .flatMap(name -> single(k -> heading(k).is(List.of(name))).stream())
                .toList();
        if (found.size() > 1) {
            file.warn(file.key + " takes the column " + heading(found.get(0)) + ", not " + heading(found.get(1)) + "."
                    + HOW_TO_CHOOSE);
        }
        return found.stream().findFirst();
    }

    /** Finds a heading such as rain_mm_h, whose unit takes several words. */
    private Optional<Integer> byNameAndRateUnit() {
        List<String> usual = join(List.of(file.key), SYNONYMS.getOrDefault(file.key, List.of()));
        return single(
                k -> heading(k).mentions(usual) && RateUnit.factor(heading(k)).isPresent());
    }

    /** Columns of labels, remarks and times do not count, unless there is no other. */
    private int theOnlyOne() {
        List<Integer> candidates = free.size() == 1
                ? free
                : free.stream()
                        .filter(k -> !heading(k).text().isEmpty()
                                && !heading(k).is(join(Heading.LABEL, Heading.TIME))
                                && IntStream.range(0, file.table.size())
                                        .anyMatch(row -> Numbers.isNumber(file.table.text(row, k))))
                        .toList();
        if (candidates.size() == 1) {
            Heading only = heading(candidates.get(0));
            boolean roughness = only.is(List.of("manning"));
            if (SYNONYMS.containsKey(file.key) && (roughness || (file.key.equals("manning") && isValue(file, only)))) {
                file.warn(file.key + " takes the column " + only + ", since it is the only one with values.");
            }
            return candidates.get(0);
        }
        // A surveyor's "level" is the height of the ground.
        return named("level")
                .filter(column -> file.key.equals("bed"))
                .orElseThrow(
                        () -> refusal("has no column named " + file.key, free.isEmpty() ? ADD_VALUES : HOW_TO_CHOOSE));
    }

    private void checkSignAndUnit(int column, boolean asked) {
        Heading heading = heading(column);
        if (heading.mentions(DEPTHS) && join(names("bed level"), HEIGHTS).contains(file.key)) {
            String advice =
                    file.key + " is a height, and " + heading + " seems to hold depths. Add scale = -1 if they count"
                            + " downward, or scale = 1 if they are heights.";
            if (!asked && Arrays.stream(file.numbers(column)).anyMatch(depth -> depth > 0)) {
                throw new InputException(file.path + ": " + advice);
            }
            file.warn(advice);
        }
        double factor = RateUnit.factor(heading).orElse(1);
        if (factor != 1) {
            file.warn(heading + " is taken as it stands. For metres and seconds, add scale = " + Messages.number(factor)
                    + "; scale = 1 keeps its unit.");
        } else if (NOT_METRES.contains(heading.unit()) && file.key.equals("rain")) {
            file.warn(heading + " seems to hold depths, but rain is a depth for each time. Add a scale that"
                    + " turns them into metres and divides by the seconds between rows.");
        } else if (NOT_METRES.contains(heading.unit())) {
            file.warn(heading + " is taken as it stands, not in metres. Add a scale to convert it.");
        }
    }

    private Heading heading(int column) {
        return file.headings.get(column);
    }

    private InputException refusal(String fault, String advice) {
        return new InputException(
                file.path + " " + fault + "; its columns are " + Heading.list(file.headings) + "." + advice);
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
