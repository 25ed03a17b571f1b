package org.pointflux.cloud.lattice;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;

/**
 * The coordinates of a lattice's columns, rows and layers. All points on one such line share its coordinate to the last
 * bit, boundary points too, so that a comparison such as {@code x < 0.2} cannot separate them.
 */
final class GridLines {
    private final Bounds box;
    private final double spacing;
    private final double[][] coordinates;

    /** A line on which a flat wall lies takes the wall's coordinate, which is the one that the user typed. */
    GridLines(Bounds box, double spacing, long[] sites, PointCloud boundary) {
        this.box = box;
        this.spacing = spacing;
        coordinates = new double[sites.length][];
        Arrays.setAll(
                coordinates,
                axis -> IntStream.rangeClosed(0, Math.toIntExact(sites[axis]))
                        .mapToDouble(line -> box.min(axis) + line * spacing)
                        .toArray());
        for (Face face : boundary.faces()) {
            for (int axis = 0; axis < sites.length; axis++) {
                double[] lines = coordinates[axis];
                double coordinate = boundary.coordinate(face.point(), axis);
                if (Math.abs(face.normal(axis)) == 1) {
                    lineAt(axis, coordinate).ifPresent(line -> lines[line] = coordinate);
                }
            }
        }
    }

    double coordinate(int axis, long line) {
        return coordinates[axis][(int) line];
    }

    /** The boundary points, each moved onto the lines that it misses only by round-off. */
    PointCloud.Builder aligned(PointCloud boundary) {
        PointCloud.Builder cloud = PointCloud.builder(boundary.dimension());
        for (int i = 0; i < boundary.size(); i++) {
            double[] position = boundary.position(i);
            Arrays.setAll(
                    position,
                    axis -> lineAt(axis, position[axis]).stream()
                            .mapToDouble(line -> coordinates[axis][line])
                            .findFirst()
                            .orElse(position[axis]));
            cloud.add(position, boundary.spacing(i));
        }
        boundary.faces().forEach(cloud::add);
        return cloud;
    }

    private OptionalInt lineAt(int axis, double coordinate) {
        int line = (int) Math.round((coordinate - box.min(axis)) / spacing);
        boolean onLine = line >= 0
                && line < coordinates[axis].length
                && Math.abs(coordinate - (box.min(axis) + line * spacing)) <= box.tolerance(0);
        return onLine ? OptionalInt.of(line) : OptionalInt.empty();
    }
}
