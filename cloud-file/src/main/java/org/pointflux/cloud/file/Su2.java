package org.pointflux.cloud.file;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.LongStream;

/** Reads SU2's text format. */
final class Su2 {
    private static final int LINE = 3;
    private static final int TRIANGLE = 5;
    private static final int QUADRANGLE = 9;

    private Su2() {}

    static Mesh read(Words in) {
        Mesh mesh = new Mesh();
        String marker = Mesh.UNNAMED;
        while (in.advance()) {
            switch (in.word(0).toUpperCase(Locale.ROOT)) {
                case "NDIME" -> require(in.whole(1) == 2, in, "the mesh must be plane, with NDIME= 2.");
                case "NZONE" -> require(in.whole(1) == 1, in, "the mesh must have one zone.");
                case "NPOIN" ->
                    LongStream.range(0, in.whole(1))
                            .forEach(tag ->
                                    mesh.node(tag, Arrays.copyOf(in.next().numbers(0, 2), 3), in));
                case "NELEM" -> LongStream.range(0, in.whole(1)).forEach(k -> cell(in.next(), mesh));
                case "MARKER_TAG" ->
                    marker = in.line().replaceFirst("^[^=]*=", "").strip();
                case "MARKER_ELEMS" -> {
                    for (long count = in.whole(1); count > 0; count--) {
                        require(in.next().whole(0) == LINE, in, "a marker's elements must be lines, of type 3.");
                        mesh.line(in.wholes(1, 3), marker);
                    }
                }
                case "FFD_NBOX" -> {
                    return mesh;
                }
                default ->
                    require(
                            in.line().contains("="),
                            in,
                            "a keyword such as NPOIN= should stand here; check the count above.");
            }
        }
        return mesh;
    }

    private static void cell(Words in, Mesh mesh) {
        require(
                in.whole(0) == TRIANGLE || in.whole(0) == QUADRANGLE,
                in,
                "an element must be a triangle (5) or a quadrangle (9).");
        int corners = in.whole(0) == TRIANGLE ? 3 : 4;
        mesh.cell(in.wholes(1, 1 + corners), corners, 1);
    }

    private static void require(boolean holds, Words in, String message) {
        if (!holds) {
            throw in.fault(message);
        }
    }
}
