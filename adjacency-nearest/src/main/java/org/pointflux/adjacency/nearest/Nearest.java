package org.pointflux.adjacency.nearest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pointflux.api.Context;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;

/** Joins each point to its k nearest visible neighbours, and to all that tie with the k-th, so that no tie has to be broken. */
public final class Nearest implements AdjacencyBuilder {
    /** The default k in one, two and three dimensions. */
    private static final List<Integer> DEFAULT_COUNT = List.of(4, 12, 18);

    /** Distances within this ratio count as a tie. */
    private static final double TIE = 1 + 1e-6;
    /** Near a wall, this many times k points are searched, since the wall will hide some. Ties beyond them are missed. */
    private static final int OVERSAMPLING = 3;

    private final Optional<Integer> count;

    private Nearest(Optional<Integer> count) {
        this.count = count;
    }

    @Override
    public Graph connect(Domain domain, PointCloud cloud, Context context) {
        int wanted = count.orElse(DEFAULT_COUNT.get(cloud.dimension() - 1));
        PointIndex index = PointIndex.of(cloud, context);
        Bounds box = domain.bounds();
        return Graph.of(cloud.size(), context, (i, neighbours) -> {
            double[] position = cloud.position(i);
            double roundOff = box.tolerance(cloud.spacing(i));
            double cutoff = cutoff(cloud, i, index.nearest(position, wanted + 1), wanted) + roundOff;
            if (domain.distance(position, cutoff) >= cutoff) {
                index.within(position, cutoff, neighbours);
                return;
            }
            // Visibility is always tested from the end of lower index, so that both ends agree.
            int[] visible = Arrays.stream(index.nearest(position, OVERSAMPLING * wanted + 1))
                    .filter(j -> domain.isVisible(
                            cloud.position(Math.min(i, j)),
                            cloud.position(Math.max(i, j)),
                            cloud.spacing(Math.min(i, j))))
                    .toArray();
            double farthest = cutoff(cloud, i, visible, wanted) + roundOff;
            Arrays.stream(visible)
                    .filter(j -> cloud.distanceSquared(i, j) <= farthest * farthest)
                    .forEach(neighbours);
        });
    }

    /** A distance just beyond the last wanted neighbour. The sorted list begins with the point itself. */
    private static double cutoff(PointCloud cloud, int point, int[] sorted, int wanted) {
        return TIE * Math.sqrt(cloud.distanceSquared(point, sorted[Math.min(wanted, sorted.length - 1)]));
    }

    /** Offers {@code nearest}. */
    public static final class Provider implements AdjacencyBuilder.Provider {
        private static final Option<Integer> COUNT = Option.integer(
                        "count", "The neighbours of each point; by default 12, or 4 in 1D and 18 in 3D.")
                .atLeast(1)
                .atMost(200)
                .optional();

        @Override
        public String name() {
            return "nearest";
        }

        @Override
        public String description() {
            return "Joins each point to its nearest visible neighbours. The default where the spacing varies.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(COUNT);
        }

        @Override
        public AdjacencyBuilder create(Settings settings) {
            return new Nearest(settings.find(COUNT));
        }
    }
}
