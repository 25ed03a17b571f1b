package org.pointflux.geometry.raster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.pointflux.input.Numbers;

/**
 * Goes through the words of an ASCII file of any size, with no allocation for a plain number. It skips a byte-order mark and
 * zero bytes, so ASCII text reads alike in UTF-8 and UTF-16.
 */
final class WordScanner implements Closeable {
    private static final Pattern NO_NUMBER = Pattern.compile("(?i)[+-]?(nan|inf|infinity)|null|na");

    /** A double holds these powers of ten exactly, and any number of this many digits, so their quotient is rounded once. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private static final int EXACT_DIGITS = 15;

    private final Path path;
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];

    /** A longer word is cut, and is then no number. */
    private final byte[] word = new byte[400];

    private int position;
    private int limit;
    private int length;
    private int previous;
    private long line = 1;
    private long lineOfWord;

    WordScanner(Path path) throws IOException {
        this.path = path;
        this.in = Files.newInputStream(path);
        refill();
        while (position < limit && buffer[position] < 0) {
            position++;
        }
    }

    /** Moves to the next word, and returns whether there is one. */
    boolean next() throws IOException {
        length = 0;
        while (position < limit || refill()) {
            int character = buffer[position++] & 0xff;
            if (character > ' ') {
                word[Math.min(length, word.length - 1)] = (byte) character;
                length = Math.min(length + 1, word.length);
                previous = character;
            } else if (character != 0) {
                lineOfWord = line;
                line += character == '\r' || (character == '\n' && previous != '\r') ? 1 : 0;
                previous = character;
                if (length > 0) {
                    return true;
                }
            }
        }
        lineOfWord = line;
        return length > 0;
    }

    private boolean refill() throws IOException {
        position = 0;
        limit = in.readNBytes(buffer, 0, buffer.length);
        return limit > 0;
    }

    String text() {
        return new String(word, 0, length, UTF_8);
    }

    long line() {
        return lineOfWord;
    }

    String place() {
        return path + ":" + lineOfWord;
    }

    /** Whether the word starts with a letter, and does not stand for a missing number. */
    boolean isName() {
        return Character.isLetter(text().charAt(0))
                && !NO_NUMBER.matcher(text()).matches();
    }

    /** The word as a number, or NaN if it says that there is none. */
    double number() {
        double plain = plainNumber();
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String text = length < word.length ? text() : text() + "...";
        return NO_NUMBER.matcher(text).matches() ? Double.NaN : Numbers.parse(text, this::place);
    }

    /** The value of a decimal number of few digits, with the bits of {@link Double#parseDouble}; otherwise NaN. */
    private double plainNumber() {
        int at = word[0] == '-' ? 1 : 0;
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        while (at < length && (isDigit(at) || (word[at] == '.' && point < 0))) {
            if (word[at] == '.') {
                point = digits;
            } else {
                mantissa = 10 * mantissa + (word[at] - '0');
                digits++;
            }
            at++;
        }
        int exponent = point < 0 ? 0 : point - digits;
        if (at + 4 == length && (word[at] == 'e' || word[at] == 'E') && isDigit(at + 2) && isDigit(at + 3)) {
            int size = 10 * (word[at + 2] - '0') + (word[at + 3] - '0');
            exponent += word[at + 1] == '-' ? -size : size;
            at = word[at + 1] == '-' || word[at + 1] == '+' ? length : at;
        }
        if (at < length || digits == 0 || digits > EXACT_DIGITS || Math.abs(exponent) >= POWERS.length) {
            return Double.NaN;
        }
        double size = exponent < 0 ? mantissa / POWERS[-exponent] : mantissa * POWERS[exponent];
        return word[0] == '-' ? -size : size;
    }

    private boolean isDigit(int at) {
        return word[at] >= '0' && word[at] <= '9';
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
