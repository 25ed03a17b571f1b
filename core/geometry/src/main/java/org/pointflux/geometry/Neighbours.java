package org.pointflux.geometry;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.spatial.CellList;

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
        boolean onLattice = Math.abs(radius * radius - Math.rint(radius * radius)) < SLACK;
        Bounds box = domain.bounds();
        DoubleUnaryOperator reach = spacing -> {
            double slack = Math.max(SLACK * radius * spacing, box.tolerance(spacing));
            return radius * spacing + (onLattice ? slack : -slack);
        };
        Graph.Neighbourhood near = inCells(cloud, reach).orElseGet(() -> inTree(cloud, reach, context));
        return domain.visibleEdges(Graph.of(cloud.size(), context, near), cloud, context);
    }

    /** The faster search, which needs one spacing throughout. */
    private static Optional<Graph.Neighbourhood> inCells(PointCloud cloud, DoubleUnaryOperator reach) {
        if (cloud.size() == 0 || IntStream.range(0, cloud.size()).anyMatch(i -> cloud.spacing(i) != cloud.spacing(0))) {
            return Optional.empty();
        }
        double distance = reach.applyAsDouble(cloud.spacing(0));
        return CellList.of(cloud, distance)
                .map(cells -> (i, neighbours) -> cells.higherWithin(i, distance, neighbours));
    }

    private static Graph.Neighbourhood inTree(PointCloud cloud, DoubleUnaryOperator reach, Context context) {
        PointIndex index = PointIndex.of(cloud, context);
        return (i, neighbours) -> index.within(cloud.position(i), reach.applyAsDouble(cloud.spacing(i)), j -> {
            if (j > i || cloud.spacing(j) < cloud.spacing(i)) {
                neighbours.accept(j);
            }
        });
    }
}
