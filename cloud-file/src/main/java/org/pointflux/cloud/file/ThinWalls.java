package org.pointflux.cloud.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.space.PointCloud;

/**
 * Opens curves inside a plane mesh into slits, so that each becomes a wall with two sides. The walls divide the cells
 * round a point into <em>fans</em>. Each fan gets its own copy of the point, moved a little way into it. At the free end of
 * a wall there is one fan, and the point stays.
 */
final class ThinWalls {
    /** A copy moves by this fraction of the shortest side at its point. That is far above round-off, and below any error. */
    private static final double SHIFT = 1e-3;

    /** The mesh's points, and then the further copies. */
    final List<double[]> positions;

    /** The sides of the whole boundary, between those points. */
    final List<Side> sides;

    private final MeshTopology mesh;
    private final PointCloud cloud;
    private final Set<List<Integer>> wallKeys;
    private final Set<List<Integer>> outerKeys;

    /** The copy that a cell uses of a point, by the point and the cell. */
    private final Map<List<Integer>, Integer> copies = new HashMap<>();

    /** Takes the sides of the walls, each once for either cell. */
    ThinWalls(MeshTopology mesh, List<Side> walls) {
        this.mesh = mesh;
        cloud = mesh.points.cloud;
        wallKeys = walls.stream().map(Side::key).collect(Collectors.toSet());
        outerKeys = mesh.outer.stream().map(Side::key).collect(Collectors.toSet());
        positions = new ArrayList<>(
                IntStream.range(0, cloud.size()).mapToObj(cloud::position).toList());
        Map<Integer, List<Side>> around = new TreeMap<>();
        wallKeys.forEach(key -> key.forEach(point -> around.put(point, new ArrayList<>())));
        for (int cell = 0; cell < mesh.cells(); cell++) {
            for (Side side : mesh.sides(cell)) {
                Arrays.stream(side.points)
                        .filter(around::containsKey)
                        .forEach(point -> around.computeIfAbsent(point, key -> new ArrayList<>())
                                .add(side));
            }
        }
        around.forEach(this::split);
        sides = Stream.concat(mesh.outer.stream(), walls.stream())
                .map(side -> new Side(
                        side.cell,
                        Arrays.stream(side.points)
                                .map(point -> copies.getOrDefault(List.of(point, side.cell), point))
                                .toArray(),
                        side.groups))
                .toList();
    }

    /** The sides that stayed closed, because both their ends are free. */
    List<Side> unopened() {
        Set<List<Integer>> seen = new HashSet<>();
        return sides.stream().filter(side -> !seen.add(side.key())).toList();
    }

    private void split(int point, List<Side> around) {
        List<List<Side>> fans = new ArrayList<>();
        for (Side side : around) {
            List<Side> joined = new ArrayList<>(List.of(side));
            for (List<Side> fan : List.copyOf(fans)) {
                if (fan.stream().anyMatch(other -> areInOneFan(side, other))) {
                    joined.addAll(fan);
                    fans.remove(fan);
                }
            }
            fans.add(joined);
        }
        if (fans.size() < 2) {
            return;
        }
        double shift = SHIFT
                * Math.sqrt(Collections.min(around.stream()
                        .map(side -> cloud.distanceSquared(side.points[0], side.points[1]))
                        .toList()));
        for (int k = 0; k < fans.size(); k++) {
            double[] way = wayInto(fans.get(k), point);
            double[] position = cloud.position(point);
            Arrays.setAll(position, axis -> position[axis] + shift * way[axis]);
            int copy = k == 0 ? point : positions.size();
            if (k == 0) {
                positions.set(point, position);
            } else {
                positions.add(position);
            }
            fans.get(k).forEach(side -> copies.put(List.of(point, side.cell), copy));
        }
    }

    private boolean areInOneFan(Side side, Side other) {
        return side.cell == other.cell || (side.key().equals(other.key()) && !wallKeys.contains(side.key()));
    }

    /** A unit vector away from a fan's walls. Where a wall meets the outline, it runs along that. */
    private double[] wayInto(List<Side> fan, int point) {
        double[] way = new double[2];
        for (Side side : fan) {
            int other = side.points[0] + side.points[1] - point;
            double[] along = unit(
                    cloud.coordinate(other, 0) - cloud.coordinate(point, 0),
                    cloud.coordinate(other, 1) - cloud.coordinate(point, 1));
            if (outerKeys.contains(side.key())) {
                return along;
            }
            if (wallKeys.contains(side.key())) {
                double toLeft = Math.signum(along[0] * (mesh.centre(side.cell, 1) - cloud.coordinate(point, 1))
                        - along[1] * (mesh.centre(side.cell, 0) - cloud.coordinate(point, 0)));
                way[0] -= toLeft * along[1];
                way[1] += toLeft * along[0];
            }
        }
        return unit(way[0], way[1]);
    }

    private static double[] unit(double x, double y) {
        return new double[] {x / Math.hypot(x, y), y / Math.hypot(x, y)};
    }
}
