package org.pointflux.geometry;

import java.util.function.IntConsumer;
import org.pointflux.api.Context;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.spatial.KdTree;

/** A k-d tree on a cloud, in any dimension. It may be searched from several threads. */
public final class PointIndex {
    private final KdTree tree;

    private PointIndex(KdTree tree) {
        this.tree = tree;
    }

    /**
     * Indexes a cloud.
     *
     * @param cloud the points
     * @param context threads to use
     * @return the index
     */
    public static PointIndex of(PointCloud cloud, Context context) {
        return new PointIndex(KdTree.of(cloud, context));
    }

    /** {@return all points, in an order in which each lies near the one before} */
    public int[] order() {
        return tree.order();
    }

    /**
     * Finds the points in a ball.
     *
     * @param center its centre
     * @param radius its radius
     * @param found takes the index of each point, in a fixed order
     */
    public void within(double[] center, double radius, IntConsumer found) {
        tree.within(center, radius, found);
    }

    /**
     * Finds the nearest points.
     *
     * @param center a position
     * @param count how many are wanted
     * @return their indices, nearest first; fewer if the cloud is smaller
     */
    public int[] nearest(double[] center, int count) {
        return tree.nearest(center, count);
    }
}
