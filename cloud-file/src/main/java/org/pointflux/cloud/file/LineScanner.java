package org.pointflux.cloud.file;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.input.Numbers;

/** Reads a mesh file line by line, and splits each line into words. Blank lines and SU2's comments are skipped. */
final class LineScanner {
    static final String CUT_SHORT = "the file ends too soon; it may have been cut short.";

    private static final Pattern GAP = Pattern.compile("[\\s=]+");

    private final Path path;
    private final Iterator<String> lines;
    private int number;
    private String line = "";
    private String[] words = {};

    LineScanner(Path path, String text) {
        this.path = path;
        this.lines = text.lines().iterator();
    }

    /** Moves to the next line, if there is one. */
    boolean advance() {
        while (lines.hasNext()) {
            number++;
            line = lines.next().strip();
            if (!line.isEmpty() && !line.startsWith("%")) {
                words = GAP.split(line);
                return true;
            }
        }
        return false;
    }

    /** Moves to a line that must be there. */
    LineScanner next() {
        if (!advance()) {
            throw fault(CUT_SHORT);
        }
        return this;
    }

    String line() {
        return line;
    }

    int size() {
        return words.length;
    }

    String word(int index) {
        if (index >= words.length) {
            throw fault("this line has " + words.length + " entries, and needs at least " + (index + 1) + ".");
        }
        return words[index];
    }

    double number(int index) {
        return Numbers.parse(word(index), this::place);
    }

    double[] numbers(int first, int count) {
        return IntStream.range(first, first + count).mapToDouble(this::number).toArray();
    }

    long integer(int index) {
        try {
            return Long.parseLong(word(index));
        } catch (NumberFormatException e) {
            throw fault("\"" + word(index) + "\" is not a whole number; check the count above it.");
        }
    }

    long[] integers(int first, int end) {
        return IntStream.range(first, end).mapToLong(this::integer).toArray();
    }

    InputException fault(String message) {
        return new InputException(place() + ": " + message);
    }

    private String place() {
        return path + ":" + number;
    }
}
