package org.pointflux.cloud.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How a mesh's cells meet. The cells serve only to tell which nodes are in use, where the boundaries run, and whether
 * the points are stretched.
 */
final class MeshTopology {
    /** Beyond this aspect ratio, the twelve nearest neighbours of a point all lie in one line. */
    private static final double STRETCHED = 6;

    /** Fewer stretched cells than this fraction are accidents, and no boundary layer. */
    private static final double LAYER_FRACTION = 0.005;

    final DistinctPoints points;

    /** The sides that only one cell has. */
    final List<Side> outer;

    /** The sides between two cells that are in a group, once for each of the two. */
    final List<Side> inner = new ArrayList<>();

    /** The names of all groups of sides, in the file's order. */
    final Set<String> groups = new LinkedHashSet<>();

    /** The tags of the nodes that cells use, rising. A node's place here is its row among the {@link #points}. */
    private final long[] used;

    private final List<Element> cells;

    /** The groups of each side, by its points; and by its rows, which tell apart the two sides of a slit. */
    private final Map<List<Integer>, List<String>> groupsByPoints = new HashMap<>();

    private final Map<List<Integer>, List<String>> groupsByRows = new HashMap<>();

    MeshTopology(DistinctPoints points, long[] used, List<Element> all, List<Map.Entry<Element, String>> named) {
        this.points = points;
        this.used = used;
        // Gmsh 2.2 repeats a cell for each group that it is in.
        Set<List<Integer>> seen = new HashSet<>();
        cells = all.stream().filter(cell -> seen.add(Side.key(corners(cell)))).toList();
        named.forEach(entry -> addToGroup(entry.getKey(), entry.getValue()));
        Map<List<Integer>, Side> single = new LinkedHashMap<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            for (Side side : sides(cell)) {
                Side twin = single.remove(side.key());
                if (twin == null) {
                    single.put(side.key(), side);
                } else if (!side.groups.isEmpty()) {
                    inner.addAll(List.of(twin, side));
                }
            }
        }
        outer = List.copyOf(single.values());
    }

    int cells() {
        return cells.size();
    }

    /** A cell's sides, without those that have shrunk to a point. */
    List<Side> sides(int cell) {
        List<Side> sides = new ArrayList<>();
        for (int[] places : cells.get(cell).type.sides()) {
            int[] rows = rows(cells.get(cell), places);
            int[] ends = pointsOf(rows);
            if (ends.length > 2 || ends[0] != ends[1]) {
                List<String> shared = groupsByPoints.getOrDefault(Side.key(ends), List.of());
                sides.add(new Side(
                        cell, ends, shared.isEmpty() ? shared : groupsByRows.getOrDefault(Side.key(rows), shared)));
            }
        }
        return sides;
    }

    /** The mean of a cell's corners, along one axis. */
    double centre(int cell, int axis) {
        return Arrays.stream(corners(cells.get(cell)))
                .mapToDouble(point -> points.cloud.coordinate(point, axis))
                .average()
                .orElseThrow();
    }

    boolean isStretched() {
        return cells.stream().filter(this::isStretched).count() >= LAYER_FRACTION * cells.size();
    }

    private boolean isStretched(Element cell) {
        int[] corners = corners(cell);
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int a : corners) {
            for (int b : corners) {
                if (a < b) {
                    least = Math.min(least, points.cloud.distanceSquared(a, b));
                    most = Math.max(most, points.cloud.distanceSquared(a, b));
                }
            }
        }
        return most > STRETCHED * STRETCHED * least;
    }

    private void addToGroup(Element element, String group) {
        groups.add(group);
        for (int[] places : element.type.covered()) {
            int[] rows = rows(element, places);
            if (Arrays.stream(rows).allMatch(row -> row >= 0)) {
                groupsByRows
                        .computeIfAbsent(Side.key(rows), key -> new ArrayList<>())
                        .add(group);
                groupsByPoints
                        .computeIfAbsent(Side.key(pointsOf(rows)), key -> new ArrayList<>())
                        .add(group);
            }
        }
    }

    private int[] corners(Element cell) {
        return pointsOf(rows(cell, IntStream.range(0, cell.type.corners()).toArray()));
    }

    /** The rows of some of an element's nodes; negative for one that no cell uses. */
    private int[] rows(Element element, int[] places) {
        int[] rows = new int[places.length];
        Arrays.setAll(rows, k -> Arrays.binarySearch(used, element.tags[places[k]]));
        return rows;
    }

    private int[] pointsOf(int[] rows) {
        int[] ends = new int[rows.length];
        Arrays.setAll(ends, k -> points.pointOf(rows[k]));
        return ends;
    }
}
