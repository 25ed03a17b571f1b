package org.pointflux.operators.voronoi;

import java.util.Arrays;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Vector;

/** The points around one, nearest first, fetched as far out as they are asked for. Ways are measured from that point. */
final class Around {
    private static final double FIRST_RADIUS = 2.2;

    private final PointCloud cloud;
    private final PointIndex index;
    private final int point;
    private final double[] position;
    private long[] keys = new long[64];
    private int size;
    private double radius;

    Around(PointCloud cloud, PointIndex index, int point) {
        this.cloud = cloud;
        this.index = index;
        this.point = point;
        this.position = cloud.position(point);
    }

    /** Whether there is a neighbour of this rank, and it lies within a distance. */
    boolean has(int rank, double distance) {
        while (rank >= size && radius < distance) {
            fetch(Math.max(FIRST_RADIUS * cloud.spacing(point), 1.3 * radius));
        }
        return rank < size && way(rank).length() <= distance;
    }

    int point(int rank) {
        return (int) keys[rank];
    }

    Vector way(int rank) {
        int other = point(rank);
        return new Vector(
                cloud.coordinate(other, 0) - position[0],
                cloud.coordinate(other, 1) - position[1],
                cloud.coordinate(other, 2) - position[2]);
    }

    private void fetch(double wider) {
        int first = size;
        double inner = radius * radius;
        index.within(position, wider, j -> {
            double squared = cloud.distanceSquared(point, j);
            if (squared > inner) {
                keys = size < keys.length ? keys : Arrays.copyOf(keys, 2 * size);
                // Single precision makes a lattice's equal distances equal, so that the points' numbers break ties.
                keys[size++] = (long) Float.floatToIntBits((float) (squared / (wider * wider))) << 32 | j;
            }
        });
        Arrays.sort(keys, first, size);
        radius = wider;
    }
}
