package org.pointflux.geometry.spatial;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.PointCloud;

/**
 * A cell list: the points of a cloud, sorted into equal cubes. A search within the side of a cube needs only the cubes
 * next to it, which is several times faster than a {@link KdTree} where the points are evenly spread. It may be searched
 * from several threads.
 */
public final class CellList {
    /** Limits the memory that empty cells take, in a domain that fills little of its bounding box. */
    private static final int MOST_CELLS_PER_POINT = 4;

    /** Cells are this much wider than asked for, so that round-off cannot put two neighbours two cells apart. */
    private static final double MARGIN = 1 + 1e-6;

    private final PointCloud cloud;

    /** The cells round a cell form rows of three along x. These are the steps from its number to those of their middles. */
    private final int[] rowOffsets;

    private final int[] cellOf;

    /** Where each cell starts in the points, and where the last one ends. */
    private final int[] start;

    /** The points, cell by cell. */
    private final int[] points;

    private CellList(PointCloud cloud, Bounds box, double side, int[] strides) {
        this.cloud = cloud;
        rowOffsets = rowOffsets(strides);
        cellOf = new int[cloud.size()];
        for (int axis = 0; axis < cloud.dimension(); axis++) {
            locate(axis, box.min(axis), side, strides[axis]);
        }
        start = new int[strides[cloud.dimension()] + 1];
        points = new int[cloud.size()];
        sort();
    }

    /**
     * Sorts a cloud into cells, unless most of them would be empty.
     *
     * @param reach the largest radius of a search
     */
    public static Optional<CellList> of(PointCloud cloud, double reach) {
        Bounds box = cloud.bounds();
        double side = MARGIN * reach;
        int[] strides = new int[cloud.dimension() + 1];
        strides[0] = 1;
        for (int axis = 0; axis < cloud.dimension(); axis++) {
            // A layer of empty cells on each side saves the searches from checking for the box's ends.
            double cells = strides[axis] * (Math.floor(box.length(axis) / side) + 3);
            if (!(side > 0
                    && cells <= Math.min(0.5 * Integer.MAX_VALUE, (double) MOST_CELLS_PER_POINT * cloud.size()))) {
                return Optional.empty();
            }
            strides[axis + 1] = (int) cells;
        }
        return Optional.of(new CellList(cloud, box, side, strides));
    }

    /** Passes on each point within a radius of a given one that has a higher index than it. */
    public void higherWithin(int point, double radius, IntConsumer found) {
        for (int offset : rowOffsets) {
            int middle = cellOf[point] + offset;
            int end = start[middle + 2];
            for (int k = start[middle - 1]; k < end; k++) {
                if (points[k] > point && cloud.distanceSquared(point, points[k]) <= radius * radius) {
                    found.accept(points[k]);
                }
            }
        }
    }

    private void locate(int axis, double least, double side, int stride) {
        for (int i = 0; i < cellOf.length; i++) {
            cellOf[i] += stride * (1 + (int) ((cloud.coordinate(i, axis) - least) / side));
        }
    }

    private void sort() {
        for (int cell : cellOf) {
            start[cell]++;
        }
        for (int cell = 1; cell < start.length; cell++) {
            start[cell] += start[cell - 1];
        }
        for (int i = cellOf.length - 1; i >= 0; i--) {
            points[--start[cellOf[i]]] = i;
        }
    }

    private static int[] rowOffsets(int[] strides) {
        int[] offsets = {0};
        for (int axis = 1; axis < strides.length - 1; axis++) {
            int[] wider = new int[3 * offsets.length];
            for (int k = 0; k < wider.length; k++) {
                wider[k] = offsets[k % offsets.length] + (k / offsets.length - 1) * strides[axis];
            }
            offsets = wider;
        }
        return offsets;
    }
}
