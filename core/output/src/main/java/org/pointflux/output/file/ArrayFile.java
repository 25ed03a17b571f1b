package org.pointflux.output.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.pointflux.api.run.OutputFolder;

/**
 * Named texts and arrays of numbers in one binary file. It begins with a line that names its kind and version, and
 * ends with a CRC-32C of all before. Between them are the count of texts and each one's name and value, then the same
 * for the arrays. Each of those has its length before it; numbers are big-endian, and text is UTF-8.
 */
public record ArrayFile(Map<String, String> texts, Map<String, double[]> arrays) {
    private static final int CHUNK = 8192;

    /** An array that is never whole in memory. */
    public record Chunks(int length, Stream<double[]> parts) {}

    public static ArrayFile empty() {
        return new ArrayFile(new LinkedHashMap<>(), new LinkedHashMap<>());
    }

    public double[] array(String name) {
        return Objects.requireNonNull(arrays.get(name), name);
    }

    /** The bytes of the file, with the given first line. */
    public OutputFolder.Content content(String heading) {
        return content(heading, Map.of());
    }

    /** The bytes of the file, with further arrays that are streamed into it. */
    public OutputFolder.Content content(String heading, Map<String, Chunks> more) {
        return stream -> {
            CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32C());
            DataOutputStream out = new DataOutputStream(checked);
            out.write((heading + "\n").getBytes(UTF_8));
            out.writeInt(texts.size());
            for (Map.Entry<String, String> text : texts.entrySet()) {
                write(out, text.getKey());
                write(out, text.getValue());
            }
            Map<String, Chunks> all = new LinkedHashMap<>();
            arrays.forEach((name, values) -> all.put(name, new Chunks(values.length, Stream.of(values))));
            all.putAll(more);
            out.writeInt(all.size());
            for (Map.Entry<String, Chunks> array : all.entrySet()) {
                write(out, array.getKey());
                out.writeInt(array.getValue().length());
                for (Iterator<double[]> parts = array.getValue().parts().iterator(); parts.hasNext(); ) {
                    write(out, parts.next());
                }
            }
            out.writeInt((int) checked.getChecksum().getValue());
        };
    }

    /** Reads a file with the given first line. If it has another, or is damaged, the exception's message says so. */
    public static ArrayFile read(Path path, String heading) throws IOException {
        return read(path, heading, name -> Optional.empty());
    }

    /** Reads a file, and keeps only the wanted entries of each array for which rising indices are given. */
    public static ArrayFile read(Path path, String heading, Function<String, Optional<long[]>> wanted)
            throws IOException {
        long size = Files.size(path);
        try (CheckedInputStream checked =
                new CheckedInputStream(new BufferedInputStream(Files.newInputStream(path)), new CRC32C())) {
            DataInputStream in = new DataInputStream(checked);
            if (!new String(in.readNBytes(heading.length() + 1), UTF_8).equals(heading + "\n")) {
                throw new IOException(
                        "it does not begin with \"" + heading + "\", so it is damaged or from a newer pointflux");
            }
            ArrayFile file = empty();
            for (int k = length(in, size); k > 0; k--) {
                file.texts.put(text(in, size), text(in, size));
            }
            for (int k = length(in, size); k > 0; k--) {
                String name = text(in, size);
                file.arrays.put(name, numbers(in, length(in, size / Double.BYTES), wanted.apply(name)));
            }
            if ((int) checked.getChecksum().getValue() != in.readInt() || in.read() >= 0) {
                throw new IOException("it is damaged: its checksum is wrong");
            }
            return file;
        } catch (EOFException e) {
            throw new IOException("it is damaged: it ends too soon", e);
        }
    }

    private static void write(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static void write(DataOutputStream out, double[] values) throws IOException {

        byte[] bytes = new byte[Double.BYTES * Math.min(CHUNK, values.length)];
        for (int from = 0; from < values.length; from += CHUNK) {
            int count = Math.min(CHUNK, values.length - from);
            ByteBuffer.wrap(bytes).asDoubleBuffer().put(values, from, count);
            out.write(bytes, 0, Double.BYTES * count);
        }
    }

    private static String text(DataInputStream in, long size) throws IOException {
        return new String(in.readNBytes(length(in, size)), UTF_8);
    }

    private static double[] numbers(DataInputStream in, int length, Optional<long[]> indices) throws IOException {
        double[] values = new double[indices.map(some -> some.length).orElse(length)];
        byte[] bytes = new byte[Double.BYTES * Math.min(CHUNK, length)];
        ByteBuffer chunk = ByteBuffer.wrap(bytes);
        IntToLongFunction index =
                indices.<IntToLongFunction>map(some -> k -> some[k]).orElse(k -> k);
        int k = 0;
        for (long from = 0; from < length; from += CHUNK) {
            in.readFully(bytes, 0, Double.BYTES * (int) Math.min(CHUNK, length - from));
            for (; k < values.length && index.applyAsLong(k) < from + CHUNK; k++) {
                values[k] = chunk.getDouble(Double.BYTES * (int) (index.applyAsLong(k) - from));
            }
        }
        return values;
    }

    private static int length(DataInputStream in, long most) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > most) {
            throw new EOFException();
        }
        return length;
    }
}
