package org.pointflux.cloud.file;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;

/** Reads SU2's text format. */
final class Su2 {
    private static final int LINE = 3;
    private static final int TRIANGLE = 5;
    private static final int QUADRANGLE = 9;

    /** The nodes of a tetrahedron, a hexahedron, a prism and a pyramid. */
    private static final Map<Long, Integer> SOLIDS = Map.of(10L, 4, 12L, 8, 13L, 6, 14L, 5);

    private Su2() {}

    static Mesh read(Words in) {
        Mesh mesh = new Mesh();
        String marker = Mesh.UNNAMED;
        int dimension = 2;
        while (in.advance()) {
            switch (in.word(0).toUpperCase(Locale.ROOT)) {
                case "NDIME" -> {
                    require(in.whole(1) == 2 || in.whole(1) == 3, in, "NDIME must be 2 or 3.");
                    dimension = (int) in.whole(1);
                }
                case "NZONE" -> require(in.whole(1) == 1, in, "the mesh must have one zone.");
                case "NPOIN" -> {
                    long count = in.whole(1);
                    for (long tag = 0; tag < count; tag++) {
                        mesh.node(tag, Arrays.copyOf(in.next().numbers(0, dimension), 3), in);
                    }
                }
                case "NELEM" -> LongStream.range(0, in.whole(1)).forEach(k -> cell(in.next(), mesh));
                case "MARKER_TAG" ->
                    marker = in.line().replaceFirst("^[^=]*=", "").strip();
                case "MARKER_ELEMS" -> {
                    for (long count = in.whole(1); count > 0; count--) {
                        side(in.next(), dimension, marker, mesh);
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

    private static void side(Words in, int dimension, String marker, Mesh mesh) {
        if (dimension == 2) {
            require(in.whole(0) == LINE, in, "a marker's elements must be lines, of type 3.");
            mesh.line(in.wholes(1, 3), marker);
        } else {
            mesh.volume.patch(corners(in), marker);
        }
    }

    private static void cell(Words in, Mesh mesh) {
        Integer nodes = SOLIDS.get(in.whole(0));
        if (nodes != null) {
            mesh.volume.cell(in.wholes(1, 1 + nodes));
        } else {
            long[] corners = corners(in);
            mesh.cell(corners, corners.length, 1);
        }
    }

    private static long[] corners(Words in) {
        require(
                in.whole(0) == TRIANGLE || in.whole(0) == QUADRANGLE,
                in,
                "an element must be a triangle (5) or a quadrangle (9), or in space of type 10 or 12 to 14.");
        return in.wholes(1, in.whole(0) == TRIANGLE ? 4 : 5);
    }

    private static void require(boolean holds, Words in, String message) {
        if (!holds) {
            throw in.fault(message);
        }
    }
}
