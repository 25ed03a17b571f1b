package org.pointflux.input;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.pointflux.api.InputException;

/** Reads numbers as programs and people write them, the same under every locale. */
public final class Numbers {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\d+,\\d+|[.,]\\d+)([eEdD][+-]?\\d+)?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");

    private Numbers() {}

    /**
     * {@return whether a text is meant as a number, finite or not}
     *
     * @param text the text, without spaces around it
     */
    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches() || NOT_FINITE.matcher(text).matches();
    }

    /**
     * Reads a finite number, with a decimal point or comma, and an exponent after E or Fortran's D.
     *
     * @param text the text, without spaces around it
     * @param place says where it stands, such as {@code wing.dat:12}
     * @return the number
     * @throws InputException if it is none
     */
    public static double parse(String text, Supplier<String> place) {
        double value = NUMBER.matcher(text).matches()
                ? Double.parseDouble(text.replace(',', '.').replace('D', 'e').replace('d', 'e'))
                : Double.NaN;
        if (!Double.isFinite(value)) {
            String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
            throw new InputException(place.get() + ": "
                    + (text.isEmpty()
                            ? "a number is missing."
                            : "\"" + shown + "\" is not a finite number."
                                    + (text.matches(".*\\d[,.' ]\\d{3}\\b.*")
                                            ? " Leave out the separators between thousands."
                                            : "")));
        }
        return value;
    }
}
