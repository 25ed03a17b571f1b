package org.pointflux.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Phrases for errors and warnings, the same under every locale. */
public final class Messages {
    private static final int DIGITS = 6;

    private Messages() {}

    /**
     * Writes a number briefly.
     *
     * @param value any number
     * @return at most six significant digits, without trailing zeros
     */
    public static String number(double value) {
        return number(value, DIGITS);
    }

    /**
     * Writes a number to a given precision.
     *
     * @param value any number
     * @param digits the most significant digits to show
     * @return the number without trailing zeros, with an exponent if it is very large or small
     */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 9
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /**
     * Writes a position.
     *
     * @param position its coordinates
     * @return text such as {@code (0.98, 0.01)}; far from the origin, with enough digits to find the place
     */
    public static String place(double[] position) {
        return Arrays.stream(position)
                .mapToObj(x -> number(Math.abs(x) < 1e-14 ? 0 : x, Math.abs(x) < 1e3 ? DIGITS : 10))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /**
     * Says that a name is not known, and suggests the nearest that is.
     *
     * @param what the kind of thing, such as {@code flux}
     * @param name the name that was given
     * @param known the names that exist
     * @return the whole message
     */
    public static String unknown(String what, String name, Collection<String> known) {
        String message = "unknown " + what + " \"" + name + "\".";
        if (known.isEmpty()) {
            return message + " There are none here.";
        }
        return message
                + nearest(name, known).map(n -> " Did you mean \"" + n + "\"?").orElse("")
                + known.stream().sorted().distinct().collect(Collectors.joining(", ", " Available: ", "."));
    }

    private static Optional<String> nearest(String name, Collection<String> known) {
        // Of two names equally near, the longer wins: letters are left out more often than mistyped.
        return known.stream()
                .filter(other ->
                        editDistance(name, other) <= Math.max(1, (Math.max(name.length(), other.length()) + 1) / 3))
                .min(Comparator.<String>comparingInt(other -> editDistance(name, other))
                        .thenComparingInt(other -> -other.length())
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** Insertions, deletions, changes and swaps of neighbours, ignoring case. */
    private static int editDistance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
