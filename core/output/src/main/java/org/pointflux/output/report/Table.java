package org.pointflux.output.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of text. Columns that hold only numbers are set flush right. */
public record Table(String caption, List<String> header, List<List<String>> rows) {
    private static final Pattern NUMBER = Pattern.compile("([+-]?[0-9.,]+(e[+-]?[0-9]+)?%?)?");

    /** A figure to so many significant digits, with its trailing zeros; NaN is empty. */
    public static String digits(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "";
        }
        return Math.abs(value) >= Math.pow(10, digits - 1) && Math.abs(value) < 1e9
                ? decimals(value, 0)
                : String.format(Locale.ROOT, "%." + digits + "g", value);
    }

    /** A figure to so many decimal places; NaN is empty. */
    public static String decimals(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "";
    }

    /** The table for a terminal. */
    public List<String> lines() {
        List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
        int[] widths = IntStream.range(0, header.size())
                .map(column -> all.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        boolean[] right = numeric();
        return all.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> {
                            String gap =
                                    " ".repeat(widths[column] - row.get(column).length());
                            return right[column] ? gap + row.get(column) : row.get(column) + gap;
                        })
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    boolean[] numeric() {
        boolean[] numeric = new boolean[header.size()];
        Arrays.fill(numeric, true);
        for (List<String> row : rows) {
            for (int column = 0; column < numeric.length; column++) {
                numeric[column] &= NUMBER.matcher(row.get(column)).matches();
            }
        }
        return numeric;
    }
}
