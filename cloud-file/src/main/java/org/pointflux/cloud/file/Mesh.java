package org.pointflux.cloud.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.api.space.Shape;

/**
 * The nodes and elements that a mesh reader found. The cells serve only to tell which nodes are in use, and where the
 * boundary runs. Cells in three dimensions go to a {@link VolumeMesh}.
 */
final class Mesh {
    static final String UNNAMED = "boundary";

    /** An element lists its corners first, then {@code order - 1} nodes on each side, then any interior nodes. */
    private static final class Element {
        final long[] tags;
        final int corners;
        final int order;

        Element(long[] tags, int corners, int order) {
            this.tags = tags;
            this.corners = corners;
            this.order = order;
        }

        /** The nodes along its sides, in order. */
        long[] loops() {
            int length = corners == 2 ? order + 1 : corners * order;
            return IntStream.range(0, length)
                    .mapToLong(
                            k -> tags[k % order == 0 ? k / order : corners + k / order * (order - 1) + k % order - 1])
                    .toArray();
        }
    }

    final VolumeMesh volume = new VolumeMesh();

    private final Map<Long, double[]> nodes = new TreeMap<>();
    private final List<Element> cells = new ArrayList<>();
    private final Map<Element, String> lines = new LinkedHashMap<>();

    void node(long tag, double[] position, LineScanner in) {
        if (nodes.put(tag, position) != null) {
            throw in.fault("node " + tag + " is defined twice.");
        }
    }

    void cell(long[] tags, int corners, int order) {
        cells.add(new Element(tags, corners, order));
    }

    void line(long[] tags, String name) {
        lines.put(new Element(tags, 2, tags.length - 1), name);
    }

    PointCloudGenerator cloud(Path path) {
        if (cells.isEmpty() && volume.isEmpty()) {
            throw new InputException(
                    path
                            + " has no triangles or quadrangles, and no cells in space. In Gmsh, mesh the domain and put it in a Physical Surface or Volume.");
        }
        long[] used = (volume.isEmpty()
                        ? cells.stream().flatMapToLong(cell -> Arrays.stream(cell.tags))
                        : volume.tags())
                .sorted()
                .distinct()
                .toArray();
        List<double[]> positions = Arrays.stream(used)
                .mapToObj(tag -> Optional.ofNullable(nodes.get(tag))
                        .orElseThrow(() -> new InputException(
                                path + ": an element uses node " + tag + ", which the file does not define.")))
                .toList();
        DistinctPoints points =
                new DistinctPoints(path, volume.isEmpty() ? DistinctPoints.flat(path, positions) : positions);
        LongToIntFunction pointOf =
                tag -> Arrays.binarySearch(used, tag) < 0 ? -1 : points.pointOf(Arrays.binarySearch(used, tag));
        return volume.isEmpty() ? plane(path, points, pointOf) : volume.cloud(path, points, pointOf);
    }

    private PointCloudGenerator plane(Path path, DistinctPoints points, LongToIntFunction pointOf) {
        Map<Long, String> names = new HashMap<>();
        lines.forEach((line, name) -> sides(line, pointOf).forEach(side -> names.putIfAbsent(side, name)));

        BoundaryLoops loops = new BoundaryLoops(path, points);
        // Gmsh 2.2 repeats a cell for each group that it is in.
        Set<List<Integer>> seen = new HashSet<>();
        long[] sides = cells.stream()
                .filter(cell -> seen.add(Arrays.stream(cell.tags, 0, cell.corners)
                        .mapToInt(pointOf)
                        .sorted()
                        .boxed()
                        .toList()))
                .flatMapToLong(cell -> sides(cell, pointOf))
                .sorted()
                .toArray();
        for (int k = 0; k < sides.length; k++) {
            if ((k == 0 || sides[k] != sides[k - 1]) && (k == sides.length - 1 || sides[k] != sides[k + 1])) {
                loops.join((int) (sides[k] >> 32), (int) sides[k], names.getOrDefault(sides[k], UNNAMED));
            }
        }
        Shape outline = loops.outline();
        PointCloud corners =
                outline.sampleBoundary(Field.constant(2 * outline.bounds().longestSide()), 0);
        List<Face> faces = corners.faces().stream()
                .map(face -> face.at(points.nearest(corners.position(face.point()))))
                .toList();
        return new CloudWithBoundary(Domain.of(outline), points, faces, points.merged());
    }

    /** Returns the segments of an element's sides, each with its two point indices packed into one number. */
    private static LongStream sides(Element element, LongToIntFunction pointOf) {
        int[] loops = Arrays.stream(element.loops()).mapToInt(pointOf).toArray();
        return IntStream.range(element.corners == 2 ? 1 : 0, loops.length)
                .mapToLong(k -> {
                    int before = loops[(k + loops.length - 1) % loops.length];
                    return before == loops[k]
                            ? -1
                            : ((long) Math.min(before, loops[k]) << 32) | Math.max(before, loops[k]);
                })
                .filter(side -> side >= 0);
    }
}
