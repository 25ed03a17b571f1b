package org.pointflux.api.space;

import org.pointflux.api.Context;
import org.pointflux.api.Messages;

/** Finds the points whose small volume will collapse the time step, as in a sharp corner or a narrow creek. */
final class ThinFeatures {
    private static final double WORST_SHRINKAGE = 20;

    private ThinFeatures() {}

    static void warn(Operators operators, Context context) {
        PointCloud cloud = operators.cloud();
        Graph graph = operators.graph();
        double[] areas = new double[cloud.size()];

        for (int i = 0; i < areas.length; i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                double area = operators.stencil().edgeArea(e, i);
                areas[i] += area;
                areas[graph.target(e)] += area;
            }
            // On a lattice, volume over area is close to the spacing over the dimension.
            areas[i] *= cloud.spacing(i) / (cloud.dimension() * operators.volume(i));
        }
        Share share = cloud.share();
        long count = (long) share.sum(i -> areas[i] > WORST_SHRINKAGE ? 1 : 0);
        if (count > 0) {
            long worst = share.greatest(i -> areas[i]);
            context.warn(
                    "The time step will be " + Messages.number(share.fetch(worst, i -> new double[] {areas[i]})[0], 2)
                            + " times smaller than the spacing implies, because of a small volume at "
                            + Messages.place(share.fetch(worst, cloud::position))
                            + (count > 1 ? " (and " + (count - 1) + " more)" : "")
                            + ". Blunt or widen thin features there, or refine the cloud. With [adjacency], more neighbours help too.");
        }
    }
}
