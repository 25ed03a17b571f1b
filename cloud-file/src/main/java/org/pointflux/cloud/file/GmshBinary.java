package org.pointflux.cloud.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pointflux.api.InputException;

/** The values of a Gmsh file in binary form, of either byte order. */
final class GmshBinary implements GmshInput {
    /** The version, a 1 for binary, and the length of a {@code size_t}. The integer 1 follows, to show the byte order. */
    private static final Pattern HEADER = Pattern.compile("\\$MeshFormat\r?\n\\S+ 1 (\\d)\r?\n");

    private static final int HEADER_BYTES = 40;

    private final Path path;
    private final ByteBuffer bytes;
    private final boolean longSizes;
    private String line = "";

    GmshBinary(Path path, byte[] content) {
        this.path = path;
        bytes = ByteBuffer.wrap(content);
        Matcher header = header(content);
        if (!header.lookingAt() || content.length < header.end() + Integer.BYTES) {
            throw fault(LineScanner.CUT_SHORT);
        }
        longSizes = header.group(1).equals("8");
        bytes.order(bytes.getInt(header.end()) == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        if (bytes.getInt(header.end()) != 1 || header.group().contains("\r")) {
            throw fault("this binary file is damaged, perhaps by a change of its line endings. Save it again.");
        }
    }

    /** Whether a file begins as a binary Gmsh file does. */
    static boolean begins(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return header(in.readNBytes(HEADER_BYTES)).lookingAt();
        } catch (IOException e) {
            // The attempt to read it as text says what is wrong.
            return false;
        }
    }

    private static Matcher header(byte[] content) {
        return HEADER.matcher(new String(content, 0, Math.min(content.length, HEADER_BYTES), ISO_8859_1));
    }

    @Override
    public boolean advance() {
        while (bytes.hasRemaining()) {
            int start = bytes.position();
            int end = start;
            while (end < bytes.limit() && bytes.get(end) != '\n') {
                end++;
            }
            bytes.position(Math.min(bytes.limit(), end + 1));
            line = new String(bytes.array(), start, end - start, UTF_8).strip();
            if (!line.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String line() {
        return line;
    }

    @Override
    public void beginRecord() {
        // Binary records follow each other without a separator.
    }

    @Override
    public long integer() {
        return holding(Integer.BYTES).getInt();
    }

    @Override
    public long size() {
        return longSizes ? holding(Long.BYTES).getLong() : Integer.toUnsignedLong((int) integer());
    }

    @Override
    public double real() {
        double value = holding(Double.BYTES).getDouble();
        if (!Double.isFinite(value)) {
            throw fault("a coordinate is not a finite number.");
        }
        return value;
    }

    @Override
    public void skipReals(int count) {
        holding(count * Double.BYTES).position(bytes.position() + count * Double.BYTES);
    }

    @Override
    public boolean isBinary() {
        return true;
    }

    @Override
    public InputException fault(String message) {
        return new InputException(path + ", at byte " + bytes.position() + ": " + message);
    }

    private ByteBuffer holding(int length) {
        if (bytes.remaining() < length) {
            throw fault(LineScanner.CUT_SHORT);
        }
        return bytes;
    }
}
