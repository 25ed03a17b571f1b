package org.pointflux.geometry.shape;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.Vector;
import org.pointflux.geometry.overlay.ShellUnion;
import org.pointflux.input.Numbers;
import org.pointflux.input.TextFile;

/** Reads STL files, in text or binary. The normals in them are ignored, since they are often wrong. */
final class Stl {
    private static final int MOST_MEGABYTES = 200;
    private static final int MOST_TRIANGLES = 2_000_000;
    private static final int HEADER = 84;
    private static final int RECORD = 50;
    private static final Pattern FACET_KEYWORD = Pattern.compile("(?i)\\bouter\\s+loop\\b");
    private static final Pattern TITLE = Pattern.compile("(?i)(end)?solid\\b");

    private Stl() {}

    /** Tells whether a file is STL, by its name or its first bytes. */
    static boolean is(Path path) {
        try (InputStream in = Files.isRegularFile(path) ? Files.newInputStream(path) : InputStream.nullInputStream()) {
            byte[] head = in.readNBytes(1024);
            return path.toString().toLowerCase(Locale.ROOT).endsWith(".stl")
                    || hasFacetKeyword(head)
                    || (head.length > HEADER && announcedSize(head) == Files.size(path));
        } catch (IOException whoeverReadsItReportsThat) {
            return false;
        }
    }

    /** Reads some files as one solid, and transforms its vertices. Errors quote the files' own coordinates. */
    static Shape read(Path path, List<Path> files, String name, UnaryOperator<Vector> move) {
        List<double[]> triangles = new ArrayList<>();
        for (Path file : files) {
            byte[] bytes = TextFile.bytes(file, MOST_MEGABYTES);
            // Many binary files begin with "solid" too, so that word does not tell the two forms apart.
            boolean binary =
                    bytes.length >= HEADER && (announcedSize(bytes) == bytes.length || !hasFacetKeyword(bytes));
            List<double[]> own = binary ? binary(file, bytes) : text(file);
            triangles.addAll(own);
            if (own.isEmpty() || triangles.size() > MOST_TRIANGLES) {
                throw new InputException((own.isEmpty() ? file + " has 0" : path + " has " + triangles.size())
                        + " triangles; an STL file may have from 4 to " + MOST_TRIANGLES + ".");
            }
        }
        try {
            return ShellUnion.of(triangles, Collections.nCopies(triangles.size(), name))
                    .moved(move)
                    .shape();
        } catch (InputException e) {
            throw new InputException(path + ": " + e.getMessage(), e);
        }
    }

    /** Looks for the keyword that opens a facet. Dropping zero bytes lets the search find it in UTF-16 too. */
    private static boolean hasFacetKeyword(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 4096), StandardCharsets.ISO_8859_1);
        return FACET_KEYWORD.matcher(start.replace("\0", "")).find();
    }

    /** The size that a binary file's header announces. */
    private static long announcedSize(byte[] bytes) {
        return HEADER
                + RECORD
                        * Integer.toUnsignedLong(ByteBuffer.wrap(bytes)
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .getInt(HEADER - 4));
    }

    private static List<double[]> binary(Path path, byte[] bytes) {
        if (announcedSize(bytes) > bytes.length) {
            throw new InputException(path + " is cut short, or no STL file: its header announces "
                    + (announcedSize(bytes) - HEADER) / RECORD + " triangles, and it has room for "
                    + (bytes.length - HEADER) / RECORD + ".");
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        // Some programs leave the count at zero.
        long end = announcedSize(bytes) == HEADER ? bytes.length : announcedSize(bytes);
        List<double[]> triangles = new ArrayList<>();
        for (int at = HEADER; at + RECORD <= end; at += RECORD) {
            int first = at + 3 * Float.BYTES;
            double[] triangle = IntStream.range(0, 9)
                    .mapToDouble(k -> buffer.getFloat(first + Float.BYTES * k))
                    .toArray();
            if (!Arrays.stream(triangle).allMatch(Double::isFinite)) {
                throw new InputException(
                        path + ": triangle " + (triangles.size() + 1) + " has a coordinate that is not finite.");
            }
            triangles.add(triangle);
        }
        return triangles;
    }

    private static List<double[]> text(Path path) {
        List<double[]> triangles = new ArrayList<>();
        double[] triangle = new double[9];
        int wanted = 0;
        int count = 0;
        int number = 0;
        for (Iterator<String> lines =
                        TextFile.read(path, MOST_MEGABYTES).lines().iterator();
                lines.hasNext(); ) {
            String place = path + ":" + ++number;
            String line = lines.next().strip();
            // A solid's name is free text, but a file may have no line breaks.
            boolean title = TITLE.matcher(line).lookingAt()
                    && !FACET_KEYWORD.matcher(line).find();
            for (String word : (title ? "" : line).split("[ \t]+", -1)) {
                if (wanted > 0 && !word.isEmpty()) {
                    triangle[count++] = Numbers.parse(word, () -> place);
                    wanted--;
                } else if (word.equalsIgnoreCase("vertex")
                        ? count == 9
                        : word.equalsIgnoreCase("endloop") && count < 9) {
                    throw new InputException(place + ": a facet needs three vertices.");
                } else if (word.equalsIgnoreCase("vertex")) {
                    wanted = 3;
                } else if (word.equalsIgnoreCase("endloop")) {
                    triangles.add(triangle.clone());
                    count = 0;
                }
            }
        }
        if (count > 0 || wanted > 0) {
            throw new InputException(
                    path + ":" + number + ": the file ends within a facet; it may have been cut short.");
        }
        return triangles;
    }
}
