package org.pointflux.casefile.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pointflux.input.header.Heading;

/** Recognises the unit of a discharge or of an intensity of rain at the end of a heading, such as cfs or mm/h. */
final class RateUnit {
    private static final double FOOT = 0.3048;
    private static final double US_GALLON = 3.785411784e-3;

    /** Lengths in metres, and volumes in cubic metres. Rivers are gauged in megalitres (ML), never in millilitres. */
    private static final Map<String, Double> AMOUNTS = Map.of(
            "mm", 1e-3,
            "cm", 1e-2,
            "m", 1.0,
            "in", FOOT / 12,
            "inches", FOOT / 12,
            "ft", FOOT,
            "l", 1e-3,
            "ml", 1e3,
            "m3", 1.0,
            "ft3", FOOT * FOOT * FOOT);

    private static final Map<String, Double> SECONDS = Map.of(
            "s", 1.0, "sec", 1.0, "min", 60.0, "h", 3600.0, "hr", 3600.0, "hour", 3600.0, "d", 86_400.0, "day",
            86_400.0);

    private static final Map<String, Double> ABBREVIATIONS = Map.of(
            "cfs",
            FOOT * FOOT * FOOT,
            "cusecs",
            FOOT * FOOT * FOOT,
            "lps",
            1e-3,
            "gpm",
            US_GALLON / 60,
            "mgd",
            1e6 * US_GALLON / 86_400);

    /** Matches the end of a heading whose punctuation has become spaces: "mm h", "mm per hour", "mm h 1" or "mmh". */
    private static final Pattern QUOTIENT = Pattern.compile("(?:^| )(" + String.join("|", AMOUNTS.keySet())
            + ")(?: per | |(?<=mm|3))(" + String.join("|", SECONDS.keySet()) + ")(?: 1)?$");

    private RateUnit() {}

    /** The factor that turns a column's values into metres, or cubic metres, a second. It is empty if no such unit is named. */
    static OptionalDouble factor(Heading heading) {
        String words = Normalizer.normalize(heading.text(), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("^", "")
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip();
        Matcher quotient = QUOTIENT.matcher(words);
        if (quotient.find()) {
            return OptionalDouble.of(
                    AMOUNTS.getOrDefault(quotient.group(1), 1.0) / SECONDS.getOrDefault(quotient.group(2), 1.0));
        }
        Double factor = ABBREVIATIONS.get(words.substring(words.lastIndexOf(' ') + 1));
        return factor == null ? OptionalDouble.empty() : OptionalDouble.of(factor);
    }
}
