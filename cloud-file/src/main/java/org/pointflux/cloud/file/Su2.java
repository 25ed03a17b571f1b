package org.pointflux.cloud.file;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/** Reads SU2's text format. Blocks that say nothing of the points, such as FFD boxes and periodic maps, are skipped. */
final class Su2 {
    /** The types of element, by the numbers that SU2 takes from VTK. */
    private static final Map<Long, ElementType> TYPES = Map.of(
            3L, ElementType.linear(1, 2),
            5L, ElementType.linear(2, 3),
            9L, ElementType.linear(2, 4),
            10L, ElementType.linear(3, 4),
            12L, ElementType.linear(3, 8),
            13L, ElementType.linear(3, 6),
            14L, ElementType.linear(3, 5));

    /** The marker in which older versions list the halo of a periodic mesh. It holds no boundary. */
    private static final String HALO = "SEND_RECEIVE";

    private final LineScanner in;
    private final Mesh mesh = new Mesh();
    private int dimension = 2;
    private String marker = Mesh.UNNAMED;
    private long missingMarkers;
    private boolean skipping;
    private boolean hasHalo;

    /** The number of points before those of the halo. */
    private long ownPoints = Long.MAX_VALUE;

    private Su2(LineScanner in) {
        this.in = in;
    }

    static Mesh read(LineScanner in) {
        Su2 reader = new Su2(in);
        while (in.advance()) {
            reader.skipping = !reader.readBlock();
        }
        reader.require(
                reader.missingMarkers <= 0, "the file has fewer markers than NMARK says; it may have been cut short.");
        if (reader.hasHalo) {
            reader.mesh.keepCellsBelow(reader.ownPoints);
        }
        return reader.mesh;
    }

    /** Reads the block that begins on this line, and returns false if the line is one to skip. */
    private boolean readBlock() {
        switch (in.word(0).toUpperCase(Locale.ROOT)) {
            case "NDIME" -> {
                require(in.integer(1) == 2 || in.integer(1) == 3, "NDIME must be 2 or 3.");
                dimension = (int) in.integer(1);
            }
            case "NZONE" -> require(in.integer(1) == 1, "the mesh must have one zone.");
            case "NPOIN" -> points();
            case "NELEM" -> {
                for (long count = in.integer(1); count > 0; count--) {
                    mesh.add(element(false));
                }
            }
            case "NMARK" -> missingMarkers = in.integer(1);
            case "MARKER_TAG" ->
                marker = in.line()
                        .replaceFirst("^[^=]*=", "")
                        .replaceFirst("\\s%.*", "")
                        .strip();
            case "MARKER_ELEMS" -> {
                missingMarkers--;
                if (marker.equals(HALO)) {
                    hasHalo = true;
                    return false;
                }
                for (long count = in.integer(1); count > 0; count--) {
                    mesh.name(element(true), marker);
                }
            }
            default -> {
                require(
                        skipping || in.line().contains("="),
                        "a keyword such as NPOIN= should stand here; check the count above.");
                return false;
            }
        }
        return true;
    }

    private void points() {
        long count = in.integer(1);
        ownPoints = in.size() > 2 && in.word(2).matches("\\d+") ? in.integer(2) : count;
        for (long tag = 0; tag < count; tag++) {
            require(
                    mesh.addNode(tag, Arrays.copyOf(in.next().numbers(0, dimension), 3)),
                    "this is a second list of points, and the mesh must have one zone.");
        }
    }

    private Element element(boolean inMarker) {
        ElementType type = TYPES.get(in.next().integer(0));
        if (inMarker && (type == null || type.dimension() != dimension - 1)) {
            throw in.fault("a marker's elements must be "
                    + (dimension == 2 ? "lines, of type 3." : "triangles (5) or quadrangles (9)."));
        }
        if (type == null || (!inMarker && type.dimension() < 2)) {
            throw in.fault(
                    "an element must be a triangle (5) or a quadrangle (9), or in space of type 10 or 12 to 14.");
        }
        return new Element(type, in.integers(1, 1 + type.nodes()));
    }

    private void require(boolean holds, String message) {
        if (!holds) {
            throw in.fault(message);
        }
    }
}
