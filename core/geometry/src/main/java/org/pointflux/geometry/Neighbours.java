package org.pointflux.geometry;

import org.pointflux.api.Context;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;

/** Graphs that follow from distances alone. No edge of theirs passes through a wall. */
public final class Neighbours {
    /**
     * The relative change of the radius that keeps a pair at just that distance from depending on round-off. Far from the
     * origin, the round-off of the coordinates is used if it is larger.
     */
    private static final double SLACK = 1e-6;

    private Neighbours() {}

    /**
     * Joins the points that lie within a radius of each other. A pair exactly that far apart is joined only if the
     * radius is a distance between sites of a lattice, such as 1 or 2.
     *
     * @param domain the region that the points fill
     * @param cloud the points
     * @param radius the radius, in spacings; where those of two points differ, the larger counts
     * @param context threads to use
     * @return the edges
     */
    public static Graph within(Domain domain, PointCloud cloud, double radius, Context context) {
        PointIndex index = PointIndex.of(cloud, context);
        boolean onLattice = Math.abs(radius * radius - Math.rint(radius * radius)) < SLACK;
        Bounds box = domain.bounds();
        Graph near = Graph.of(cloud.size(), context, (i, neighbours) -> {
            double spacing = cloud.spacing(i);
            double slack = Math.max(SLACK * radius * spacing, box.tolerance(spacing));
            index.within(cloud.position(i), radius * spacing + (onLattice ? slack : -slack), j -> {
                if (j > i || cloud.spacing(j) < spacing) {
                    neighbours.accept(j);
                }
            });
        });
        return domain.visibleEdges(near, cloud, context);
    }
}
