package org.pointflux.operators.laplacian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;
import org.pointflux.linear.ConnectedComponents;

/**
 * The conditions on the Laplacian system: the graph must have no more connected components than the domain has parts, and the
 * boundary of each must close, since the right-hand side must sum to zero on it.
 */
final class Solvability {
    /** The largest sum of weight times normal that is put down to sampling, as a fraction of the sum of weights. */
    private static final double LARGEST_DEFECT = 1e-3;

    private static final double ROUND_OFF = 1e-14;

    private final ConnectedComponents components;
    private final PointCloud cloud;

    Solvability(ConnectedComponents components, PointCloud cloud) {
        this.components = components;
        this.cloud = cloud;
    }

    void requireAtMostComponents(int expected) {
        if (components.count() <= expected) {
            return;
        }
        int smallest = IntStream.range(0, components.count())
                .reduce(0, (best, part) -> components.size(part) < components.size(best) ? part : best);
        throw new InputException("The graph falls into " + components.count() + " parts"
                + (expected > 1 ? ", but the domain has " + expected : "") + "; the "
                + (components.count() == 2 ? "smaller" : "smallest") + " has " + components.size(smallest)
                + (components.size(smallest) == 1 ? " point" : " points") + " near " + place(smallest)
                + ". Give each point more neighbours (adjacency.radius), or refine the cloud.");
    }

    /** Subtracts each component's weighted mean normal from its faces, so that they close exactly. */
    PointCloud closeFaces() {
        double[][] defects = new double[components.count()][cloud.dimension()];
        double[] weights = new double[components.count()];
        for (Face face : cloud.faces()) {
            int part = components.of(face.point());
            weights[part] += face.weight();
            Arrays.setAll(defects[part], axis -> defects[part][axis] + face.weight() * face.normal(axis));
        }
        for (int part = 0; part < components.count(); part++) {
            if (!(length(defects[part]) < LARGEST_DEFECT * weights[part])) {
                throw new InputException("The boundary of the part near " + place(part)
                        + " does not close: its faces have a total weight of " + Messages.number(weights[part])
                        + ", and weight times normal sums to " + Messages.place(defects[part])
                        + " instead of 0. Check for missing boundary points and for normals that point inward.");
            }
        }
        return cloud.withFaces(cloud.faces().stream()
                .map(face ->
                        corrected(face, defects[components.of(face.point())], weights[components.of(face.point())]))
                .toList());
    }

    private static Face corrected(Face face, double[] defect, double weight) {
        if (length(defect) < ROUND_OFF * weight) {
            return face;
        }
        double[] normal = face.normal();
        Arrays.setAll(normal, axis -> normal[axis] - defect[axis] / weight);
        double length = length(normal);
        Arrays.setAll(normal, axis -> normal[axis] / length);
        return new Face(face.point(), normal, face.weight() * length, face.boundary());
    }

    private String place(int part) {
        Share share = cloud.share();
        return Messages.place(share.fetch(share.greatest(i -> components.of(i) == part ? 1 : 0), cloud::position));
    }

    private static double length(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(x -> x * x).sum());
    }
}
