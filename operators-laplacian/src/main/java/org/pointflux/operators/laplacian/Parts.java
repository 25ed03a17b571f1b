package org.pointflux.operators.laplacian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;

/** The connected parts of a graph. On each, the Laplacian ignores a constant, and the boundary must close. */
final class Parts {
    /** The largest sum of weight times normal that is put down to sampling, as a share of the sum of weights. */
    private static final double LARGEST_DEFECT = 1e-3;

    private static final double ROUND_OFF = 1e-14;

    private final int[] partOf;
    private final int[] sizes;

    Parts(Graph graph) {
        partOf = graph.parts();
        sizes = new int[Arrays.stream(partOf).max().orElse(-1) + 1];
        for (int part : partOf) {
            sizes[part]++;
        }
    }

    void requireNoMoreThan(int expected, PointCloud cloud) {
        if (sizes.length <= expected) {
            return;
        }
        int smallest =
                IntStream.range(0, sizes.length).reduce(0, (best, part) -> sizes[part] < sizes[best] ? part : best);
        throw new InputException("The graph falls into " + sizes.length + " parts"
                + (expected > 1 ? ", but the domain has " + expected : "") + "; the "
                + (sizes.length == 2 ? "smaller" : "smallest") + " has " + sizes[smallest]
                + (sizes[smallest] == 1 ? " point" : " points") + " near " + place(smallest, cloud)
                + ". Give each point more neighbours (adjacency.radius), or refine the cloud.");
    }

    /** Subtracts each part's weighted mean normal from its faces, so that they close exactly. */
    PointCloud closeFaces(PointCloud cloud) {
        double[][] defects = new double[sizes.length][cloud.dimension()];
        double[] weights = new double[sizes.length];
        for (Face face : cloud.faces()) {
            int part = partOf[face.point()];
            weights[part] += face.weight();
            Arrays.setAll(defects[part], axis -> defects[part][axis] + face.weight() * face.normal(axis));
        }
        for (int part = 0; part < sizes.length; part++) {
            if (!(length(defects[part]) < LARGEST_DEFECT * weights[part])) {
                throw new InputException("The boundary of the part near " + place(part, cloud)
                        + " does not close: its faces have a total weight of " + Messages.number(weights[part])
                        + ", and weight times normal sums to " + Messages.place(defects[part])
                        + " instead of 0. Check for missing boundary points and for normals that point inward.");
            }
        }
        return cloud.withFaces(cloud.faces().stream()
                .map(face -> corrected(face, defects[partOf[face.point()]], weights[partOf[face.point()]]))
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

    /** Makes the values sum to zero on each part. */
    void subtractMeans(double[] values) {
        double[] means = new double[sizes.length];
        int i = 0;
        while (i < values.length) {
            // A sum in a register over each stretch of one part is several times quicker than sums in the array.
            int part = partOf[i];
            double sum = 0;
            for (; i < values.length && partOf[i] == part; i++) {
                sum += values[i];
            }
            means[part] += sum / sizes[part];
        }
        for (int k = 0; k < values.length; k++) {
            values[k] -= means[partOf[k]];
        }
    }

    private String place(int part, PointCloud cloud) {
        int first = IntStream.range(0, partOf.length)
                .filter(i -> partOf[i] == part)
                .findFirst()
                .orElseThrow();
        return Messages.place(cloud.position(first));
    }

    private static double length(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(x -> x * x).sum());
    }
}
