package org.pointflux.cloud.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.geometry.Surfaces;

/** A mesh in space. Its cells serve only to tell which nodes are in use, and where the boundary runs. */
final class VolumeMesh {
    /** The sides of each kind of cell, by its number of corners, in the order of nodes that Gmsh and SU2 share. */
    private static final Map<Integer, List<String>> SIDES = Map.of(
            4, List.of("012", "013", "023", "123"),
            5, List.of("0123", "014", "124", "234", "304"),
            6, List.of("012", "345", "0143", "1254", "2035"),
            8, List.of("0123", "4567", "0154", "1265", "2376", "3047"));

    /** The sides of Gmsh's second-order tetrahedron, each split into four triangles. */
    private static final List<String> FINE_SIDES = List.of(
            "046", "415", "652", "456", "047", "419", "793", "497", "067", "628", "783", "687", "159", "528", "983",
            "589");

    private final List<long[]> cells = new ArrayList<>();
    private final List<Map.Entry<long[], String>> patches = new ArrayList<>();

    boolean isEmpty() {
        return cells.isEmpty();
    }

    void cell(long[] tags) {
        cells.add(tags);
    }

    /** Names a triangle or quadrangle of the boundary. */
    void patch(long[] tags, String name) {
        patches.add(Map.entry(tags, name));
    }

    LongStream tags() {
        return cells.stream().flatMapToLong(Arrays::stream);
    }

    PointCloudGenerator cloud(Path path, DistinctPoints points, LongToIntFunction pointOf) {
        Map<List<Integer>, String> names = new HashMap<>();
        patches.forEach(patch -> {
            int[] nodes = Arrays.stream(patch.getKey()).mapToInt(pointOf).toArray();
            (nodes.length == 6
                            ? Stream.of("035", "314", "542", "345").map(side -> pick(nodes, side))
                            : Stream.of(nodes))
                    .forEach(side -> names.putIfAbsent(key(side), patch.getValue()));
        });
        // Gmsh 2.2 repeats a cell for each group that it is in.
        Set<List<Integer>> seen = new HashSet<>();
        Map<List<Integer>, int[]> single = new LinkedHashMap<>();
        cells.stream()
                .map(cell -> Arrays.stream(cell).mapToInt(pointOf).toArray())
                .filter(nodes -> seen.add(key(nodes)))
                .forEach(nodes -> {
                    for (String pattern : SIDES.getOrDefault(nodes.length, FINE_SIDES)) {
                        int[] side = pick(nodes, pattern);
                        if (single.remove(key(side)) == null) {
                            single.put(key(side), side);
                        }
                    }
                });
        List<double[]> triangles = new ArrayList<>();
        List<String> boundaries = new ArrayList<>();
        single.forEach((key, side) -> IntStream.range(2, side.length).forEach(k -> {
            triangles.add(IntStream.of(side[0], side[k - 1], side[k])
                    .mapToObj(points.cloud::position)
                    .flatMapToDouble(Arrays::stream)
                    .toArray());
            boundaries.add(names.getOrDefault(key, Mesh.UNNAMED));
        }));
        try {
            Surfaces surface = new Surfaces(triangles, boundaries);
            PointCloud corners = surface.corners();
            return new CloudWithBoundary(
                    Domain.of(surface.shape()),
                    points,
                    corners.faces().stream()
                            .map(face -> face.at(points.nearest(corners.position(face.point()))))
                            .toList(),
                    points.merged());
        } catch (InputException e) {
            throw new InputException(path + ": " + e.getMessage(), e);
        }
    }

    private static int[] pick(int[] nodes, String pattern) {
        return pattern.chars().map(digit -> nodes[digit - '0']).toArray();
    }

    private static List<Integer> key(int[] nodes) {
        return Arrays.stream(nodes).sorted().boxed().toList();
    }
}
