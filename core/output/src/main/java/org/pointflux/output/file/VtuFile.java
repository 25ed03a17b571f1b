package org.pointflux.output.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.space.PointCloud;

/** A VTK unstructured grid, with its arrays appended as raw little-endian bytes. */
public final class VtuFile implements OutputFolder.Content {
    private static final int CHUNK = 8192;

    /** VTK's numbers for a vertex, a line, a triangle and a tetrahedron. */
    private static final byte[] CELL_TYPES = {1, 3, 5, 10};

    /** The flag of a point that another piece owns, which VTK calls DUPLICATEPOINT. */
    private static final byte GHOST = 1;

    /**
     * Cells that all have the same number of corners, and the points of a cloud that they use or that are wanted
     * anyway.
     */
    public static final class Grid {
        private final PointCloud cloud;
        private final int[] points;
        private final int[] corners;
        private final int cornersEach;

        public Grid(PointCloud cloud, int[] corners, int cornersEach, IntPredicate wanted) {
            this.cloud = cloud;
            this.cornersEach = cornersEach;
            int[] numbers = new int[cloud.size()];
            Arrays.stream(corners).forEach(point -> numbers[point] = 1);
            points = IntStream.range(0, numbers.length)
                    .filter(i -> numbers[i] > 0 || wanted.test(i))
                    .toArray();
            IntStream.range(0, points.length).forEach(k -> numbers[points[k]] = k);
            this.corners = points.length == numbers.length
                    ? corners
                    : Arrays.stream(corners).map(i -> numbers[i]).toArray();
        }
    }

    /** A number for each component at each point of the cloud. */
    public interface Values {
        double at(int point, int component);
    }

    /** Puts the values from one index to another into a buffer. */
    private interface Source {
        void put(ByteBuffer buffer, int from, int to);
    }

    private record Array(int length, int bytesEach, Source source) {}

    private final List<Array> arrays = new ArrayList<>();
    private final StringBuilder pointData = new StringBuilder();
    private final String grid;
    private final int[] points;
    private final int cells;
    private final double time;
    private long offset;

    public VtuFile(Grid shape, double time) {
        int[] corners = shape.corners;
        int cornersEach = shape.cornersEach;
        this.points = shape.points;
        this.cells = corners.length / cornersEach;
        this.time = time;
        grid = "<Points>\n"
                + doubles(
                        "Points",
                        3,
                        (point, axis) -> axis < shape.cloud.dimension() ? shape.cloud.coordinate(point, axis) : 0)
                + "</Points>\n<Cells>\n"
                + declare(
                        "Int32",
                        "connectivity",
                        1,
                        new Array(
                                corners.length,
                                4,
                                (buffer, from, to) -> buffer.asIntBuffer().put(corners, from, to - from)))
                + declare("Int32", "offsets", 1, new Array(cells, 4, (buffer, from, to) -> {
                    for (int cell = from; cell < to; cell++) {
                        buffer.putInt((cell + 1) * cornersEach);
                    }
                }))
                + declare("UInt8", "types", 1, new Array(cells, 1, (buffer, from, to) -> {
                    for (int cell = from; cell < to; cell++) {
                        buffer.put(CELL_TYPES[cornersEach - 1]);
                    }
                }))
                + "</Cells>\n";
    }

    public void add(String name, double[] values) {
        add(name, 1, (point, component) -> values[point]);
    }

    /** Adds a vector, which VTK wants with three components. */
    public void addVector(String name, double[][] components) {
        add(name, 3, (point, axis) -> axis < components.length ? components[axis][point] : 0);
    }

    public void add(String name, int components, Values values) {
        pointData.append(doubles(name, components, values));
    }

    /** Marks the points that other pieces own, so that a sum over all pieces can count each point once. */
    public void markGhosts(IntPredicate owned) {
        pointData.append(declare("UInt8", "vtkGhostType", 1, new Array(points.length, 1, (buffer, from, to) -> {
            for (int k = from; k < to; k++) {
                buffer.put(owned.test(points[k]) ? 0 : GHOST);
            }
        })));
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        String head = "<?xml version=\"1.0\"?>\n"
                + "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n"
                + "<UnstructuredGrid>\n<FieldData>\n"
                + "<DataArray type=\"Float64\" Name=\"TimeValue\" NumberOfTuples=\"1\" format=\"ascii\">" + time
                + "</DataArray>\n"
                + "</FieldData>\n<Piece NumberOfPoints=\"" + points.length + "\" NumberOfCells=\"" + cells + "\">\n"
                + grid + "<PointData>\n" + pointData + "</PointData>\n</Piece>\n</UnstructuredGrid>\n"
                + "<AppendedData encoding=\"raw\">\n_";
        out.write(head.getBytes(UTF_8));
        ByteBuffer buffer = ByteBuffer.allocate(8 * CHUNK).order(ByteOrder.LITTLE_ENDIAN);
        for (Array array : arrays) {
            out.write(
                    buffer.clear()
                            .putLong((long) array.length() * array.bytesEach())
                            .array(),
                    0,
                    8);
            for (int from = 0; from < array.length(); from += CHUNK) {
                int to = Math.min(array.length(), from + CHUNK);
                array.source().put(buffer.clear(), from, to);
                out.write(buffer.array(), 0, (to - from) * array.bytesEach());
            }
        }
        out.write("\n</AppendedData>\n</VTKFile>\n".getBytes(UTF_8));
    }

    /** The file that makes one grid of such pieces, which lie beside it. */
    public OutputFolder.Content index(List<String> pieces) {
        String text =
                "<?xml version=\"1.0\"?>\n<VTKFile type=\"PUnstructuredGrid\" version=\"1.0\">\n<PUnstructuredGrid GhostLevel=\"0\">\n"
                        + "<PPoints>\n<PDataArray type=\"Float64\" NumberOfComponents=\"3\"/>\n</PPoints>\n<PPointData>\n"
                        + pointData
                                .toString()
                                .replace("<DataArray", "<PDataArray")
                                .replaceAll(" format=\"appended\" offset=\"\\d+\"", "")
                        + "</PPointData>\n"
                        + pieces.stream()
                                .map(piece -> "<Piece Source=\"" + Markup.escape(piece) + "\"/>\n")
                                .collect(Collectors.joining())
                        + "</PUnstructuredGrid>\n</VTKFile>\n";
        return out -> out.write(text.getBytes(UTF_8));
    }

    private String doubles(String name, int components, Values values) {
        return declare("Float64", name, components, new Array(components * points.length, 8, (buffer, from, to) -> {
            for (int k = from; k < to; k++) {
                buffer.putDouble(values.at(points[k / components], k % components));
            }
        }));
    }

    private String declare(String type, String name, int components, Array array) {

        String element = "<DataArray type=\"" + type + "\" Name=\"" + Markup.escape(name) + "\""
                + (components > 1 ? " NumberOfComponents=\"" + components + "\"" : "")
                + " format=\"appended\" offset=\"" + offset + "\"/>\n";
        arrays.add(array);
        offset += 8 + (long) array.length() * array.bytesEach();
        return element;
    }
}
