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

    /** The node counts of a tetrahedron, a hexahedron, a prism and a pyramid. */
    private static final Map<Long, Integer> SOLIDS = Map.of(10L, 4, 12L, 8, 13L, 6, 14L, 5);

    private Su2() {}

    static Mesh read(LineScanner in) {
        Mesh mesh = new Mesh();
        String marker = Mesh.UNNAMED;
        int dimension = 2;
        while (in.advance()) {
            switch (in.word(0).toUpperCase(Locale.ROOT)) {
                case "NDIME" -> {
                    require(in.integer(1) == 2 || in.integer(1) == 3, in, "NDIME must be 2 or 3.");
                    dimension = (int) in.integer(1);
                }
                case "NZONE" -> require(in.integer(1) == 1, in, "the mesh must have one zone.");
                case "NPOIN" -> {
                    long count = in.integer(1);
                    for (long tag = 0; tag < count; tag++) {
                        mesh.node(tag, Arrays.copyOf(in.next().numbers(0, dimension), 3), in);
                    }
                }
                case "NELEM" -> LongStream.range(0, in.integer(1)).forEach(k -> cell(in.next(), mesh));
                case "MARKER_TAG" ->
                    marker = in.line().replaceFirst("^[^=]*=", "").strip();
                case "MARKER_ELEMS" -> {
                    for (long count = in.integer(1); count > 0; count--) {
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

    private static void side(LineScanner in, int dimension, String marker, Mesh mesh) {
        if (dimension == 2) {
            require(in.integer(0) == LINE, in, "a marker's elements must be lines, of type 3.");
            mesh.line(in.integers(1, 3), marker);
        } else {
            mesh.volume.patch(corners(in), marker);
        }
    }

    private static void cell(LineScanner in, Mesh mesh) {
        Integer nodes = SOLIDS.get(in.integer(0));
        if (nodes != null) {
            mesh.volume.cell(in.integers(1, 1 + nodes));
        } else {
            long[] corners = corners(in);
            mesh.cell(corners, corners.length, 1);
        }
    }

    private static long[] corners(LineScanner in) {
        require(
                in.integer(0) == TRIANGLE || in.integer(0) == QUADRANGLE,
                in,
                "an element must be a triangle (5) or a quadrangle (9), or in space of type 10 or 12 to 14.");
        return in.integers(1, in.integer(0) == TRIANGLE ? 4 : 5);
    }

    private static void require(boolean holds, LineScanner in, String message) {
        if (!holds) {
            throw in.fault(message);
        }
    }
}
