package org.pointflux.adjacency.euclidean;

import java.util.List;
import java.util.Optional;
import org.pointflux.api.Context;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.Neighbours;

/** Joins the points that lie within a radius of each other. */
public final class Euclidean implements AdjacencyBuilder {
    /** In spacings. On a lattice these give 20 neighbours in two dimensions and 26 in three. */
    private static final double PLANE_RADIUS = 2.5;

    private static final double SPACE_RADIUS = 1.8;

    private final Optional<Double> radius;

    private Euclidean(Optional<Double> radius) {
        this.radius = radius;
    }

    @Override
    public Graph connect(Domain domain, PointCloud cloud, Context context) {
        return Neighbours.within(
                domain, cloud, radius.orElse(cloud.dimension() < 3 ? PLANE_RADIUS : SPACE_RADIUS), context);
    }

    @Override
    public double reach() {
        return radius.orElse(PLANE_RADIUS) + 1;
    }

    /** Offers {@code euclidean}. */
    public static final class Provider implements AdjacencyBuilder.Provider {
        private static final Option<Double> RADIUS = Option.number(
                        "radius", "The radius in spacings; by default 2.5, or 1.8 in 3D.")
                .above(0)
                .atMost(10)
                .optional();

        @Override
        public String name() {
            return "euclidean";
        }

        @Override
        public String description() {
            return "Joins the points that lie within a radius of each other.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(RADIUS);
        }

        @Override
        public AdjacencyBuilder create(Settings settings) {
            return new Euclidean(settings.find(RADIUS));
        }
    }
}
