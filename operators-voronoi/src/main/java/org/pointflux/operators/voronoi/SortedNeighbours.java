package org.pointflux.operators.voronoi;

import java.util.Arrays;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Vector;

/** The neighbours of one point in space, nearest first. The search radius grows only when a farther one is asked for. */
final class SortedNeighbours {
    /** The first search radius, in spacings. */
    private static final double FIRST_RADIUS = 2.2;

    private final PointCloud cloud;
    private final PointIndex index;
    private final int point;
    private final double[] position;

    /** Each neighbour's squared distance in the high half, and its index in the low half. */
    private long[] keys = new long[64];

    private int size;
    private double radius;

    SortedNeighbours(PointCloud cloud, PointIndex index, int point) {
        this.cloud = cloud;
        this.index = index;
        this.point = point;
        this.position = cloud.position(point);
    }

    /** Whether the k-th nearest neighbour, counted from 0, exists and lies within a distance. */
    boolean has(int k, double distance) {
        while (k >= size && radius < distance) {
            fetch(Math.max(FIRST_RADIUS * cloud.spacing(point), 1.3 * radius));
        }
        return k < size && offset(k).length() <= distance;
    }

    int point(int k) {
        return (int) keys[k];
    }

    /** The vector from the point to its k-th nearest neighbour. */
    Vector offset(int k) {
        int other = point(k);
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
