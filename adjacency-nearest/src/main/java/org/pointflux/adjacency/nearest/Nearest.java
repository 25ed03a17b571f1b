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

/** Joins each point to the nearest points that it can see. Those as near as the last are joined too, so ties do not matter. */
public final class Nearest implements AdjacencyBuilder {
    private static final List<Integer> USUAL_COUNT = List.of(4, 12, 18);
    private static final double TIE = 1 + 1e-6;
    /** Near a wall, this many times as many are looked at, since some will be hidden. */
    private static final int RESERVE = 3;

    private final Optional<Integer> count;

    private Nearest(Optional<Integer> count) {
        this.count = count;
    }

    @Override
    public Graph connect(Domain domain, PointCloud cloud, Context context) {
        int wanted = count.orElse(USUAL_COUNT.get(cloud.dimension() - 1));
        PointIndex index = PointIndex.of(cloud, context);
        Bounds box = domain.bounds();
        return Graph.of(cloud.size(), context, (i, neighbours) -> {
            double[] position = cloud.position(i);
            double roundOff = box.tolerance(cloud.spacing(i));
            double reach = reach(cloud, i, index.nearest(position, wanted + 1), wanted) + roundOff;
            if (domain.distance(position, reach) >= reach) {
                index.within(position, reach, neighbours);
                return;
            }
            // Seen from the lower end, as everywhere, so that both ends agree.
            int[] visible = Arrays.stream(index.nearest(position, RESERVE * wanted + 1))
                    .filter(j -> domain.isVisible(
                            cloud.position(Math.min(i, j)),
                            cloud.position(Math.max(i, j)),
                            cloud.spacing(Math.min(i, j))))
                    .toArray();
            double farthest = reach(cloud, i, visible, wanted) + roundOff;
            Arrays.stream(visible)
                    .filter(j -> cloud.distanceSquared(i, j) <= farthest * farthest)
                    .forEach(neighbours);
        });
    }

    /** Just beyond the last wanted point of a sorted list that begins with the point itself. */
    private static double reach(PointCloud cloud, int point, int[] sorted, int wanted) {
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
