package org.pointflux.input.header;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The heading of one column.
 *
 * @param text as the file has it, such as {@code Water_Depth_m}
 * @param words its words in small letters, without the unit: {@code water} and {@code depth}
 * @param unit the unit in small letters, from brackets or a last word; it may be empty
 */
public record Heading(String text, List<String> words, String unit) {
    /** The names of a column of times, best first. */
    public static final List<String> TIME = names(
            "time t elapsed elapsedtime seconds sec secs minutes hours hour days zeit temps tiempo timestamp datetime date");

    /** The names of a column that only numbers the rows. */
    public static final List<String> LABEL =
            names("id fid objectid pointid nodeid index idx no nr num number point pt node vertex vertexindex row");

    static final List<String> DEGREES = names("° º deg degree degrees dd decimaldegrees degreeseast degreesnorth");
    static final List<String> LENGTHS = names("m metre metres meter meters km cm mm ft feet");

    private static final List<String> DURATIONS =
            names("s sec secs seconds ms min mins minutes h hr hrs hour hours d day days");

    /** Words that say nothing about which quantity a column holds. */
    private static final Set<String> FILLERS =
            Set.copyOf(names("coord coords coordinate coordinates point pos position utm wgs84 decimal in"));

    /** Matches the unit of a discharge or an intensity, such as m3/s or mm/h. */
    private static final Pattern RATE = Pattern.compile("[a-z]{1,2}\\^?3?/(s|sec|min|h|hr|hour|d|day)|cfs|cumecs");

    private static final Pattern BRACKETS = Pattern.compile("[(\\[](.*)[)\\]]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d°]+|(?<=\\p{Ll})(?=\\p{Lu})");

    public static Heading of(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
        Matcher brackets = BRACKETS.matcher(plain);
        String unit = brackets.find() ? name(brackets.group(1)) : "";
        List<String> words = BETWEEN_WORDS
                .splitAsStream(brackets.replaceAll(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        int last = words.size() - 1;
        return unit.isEmpty() && last > 0 && isUnit(words.get(last))
                ? new Heading(text, words.subList(0, last), words.get(last))
                : new Heading(text, words, unit);
    }

    public static List<Heading> of(List<String> texts) {
        return texts.stream().map(Heading::of).toList();
    }

    /** A heading in small letters, without spaces, punctuation and what stands in brackets. */
    public static String name(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[(\\[].*[)\\]]|[\\s_:*-]", "");
    }

    /** Splits a list of names at its spaces. */
    public static List<String> names(String spaced) {
        return List.of(spaced.split(" ", -1));
    }

    /** Whether a cell holds a unit and nothing else, as in a row of units below a header. */
    public static boolean isUnit(String cell) {
        String bare = name(cell.replaceAll("[()\\[\\]]", ""));
        return BRACKETS.matcher(cell).matches()
                || RATE.matcher(bare).matches()
                || Stream.of(DEGREES, LENGTHS, DURATIONS).anyMatch(units -> units.contains(bare));
    }

    /** The first column that has the earliest of some names. */
    public static OptionalInt find(List<Heading> headings, List<String> names) {
        return names.stream()
                .flatMapToInt(name -> IntStream.range(0, headings.size())
                        .filter(k -> headings.get(k).is(List.of(name))))
                .findFirst();
    }

    /** Some headings as a message shows them. */
    public static String list(List<Heading> headings) {
        return headings.stream().map(Heading::toString).collect(Collectors.joining(", "));
    }

    /** Whether it is one of some names, apart from its unit and words such as "coordinate". */
    public boolean is(Collection<String> names) {
        return names.contains(name(text))
                || names.contains(
                        words.stream().filter(word -> !FILLERS.contains(word)).collect(Collectors.joining()));
    }

    /** Whether any of its words is one of some names. */
    public boolean mentions(Collection<String> names) {
        return words.stream().anyMatch(names::contains);
    }

    /** Whether a word or its unit speaks of time, as in {@code Time_GMT}. */
    public boolean hintsAtTime() {
        return mentions(TIME) || DURATIONS.contains(unit);
    }

    /** Whether its unit is one of length. */
    public boolean isLength() {
        return LENGTHS.contains(unit);
    }

    @Override
    public String toString() {
        return '"' + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + '"';
    }
}
