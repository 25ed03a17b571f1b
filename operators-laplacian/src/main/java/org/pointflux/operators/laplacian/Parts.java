package org.pointflux.operators.laplacian;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;

/** The connected parts of a graph. On each, the Laplacian ignores a constant, and the boundary must close. */
final class Parts {
    /** The largest sum of weight times normal that is put down to sampling, as a share of the sum of weights. */
    private static final double LARGEST_DEFECT = 1e-3;

    private static final double ROUND_OFF = 1e-14;

    private final Share share;
    private final int[] partOf;
    private final double[] sizes;

    Parts(Share share, Graph graph) {
        this.share = share;
        partOf = share.isDivided() ? joined(share, graph.parts()) : graph.parts();
        double[] last = {Arrays.stream(partOf).max().orElse(-1)};
        share.ranks().max(last);
        sizes = new double[1 + (int) last[0]];
        share.own().forEach(i -> sizes[partOf[i]]++);
        share.ranks().sum(sizes);
    }

    /** Joins the parts that each rank sees. Each goes by the id of its first own point, and a copy links two of them. */
    private static int[] joined(Share share, int[] local) {
        Map<Integer, Long> names = new HashMap<>();
        double[] named = new double[local.length];
        share.own().forEach(i -> named[i] = (double) names.computeIfAbsent(local[i], part -> share.id(i)));
        share.fill(named);
        double[] links = share.ranks()
                .gather(IntStream.range(0, local.length)
                        .filter(i -> names.containsKey(local[i]))
                        .mapToObj(i -> List.of((double) Objects.requireNonNull(names.get(local[i])), named[i]))
                        .distinct()
                        .flatMapToDouble(pair -> DoubleStream.of(pair.get(0), pair.get(1)))
                        .toArray());
        double[] all = Arrays.stream(links).sorted().distinct().toArray();
        Map<Double, List<Integer>> linked = IntStream.range(0, links.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        k -> links[k],
                        Collectors.mapping(k -> Arrays.binarySearch(all, links[k ^ 1]), Collectors.toList())));
        int[] parts = Graph.of(
                        all.length,
                        Context.of(1, warning -> {}),
                        (k, found) -> linked.getOrDefault(all[k], List.of()).forEach(found::accept))
                .parts();
        return Arrays.stream(named)
                .mapToInt(name -> parts[Arrays.binarySearch(all, name)])
                .toArray();
    }

    void requireNoMoreThan(int expected, PointCloud cloud) {
        if (sizes.length <= expected) {
            return;
        }
        int smallest =
                IntStream.range(0, sizes.length).reduce(0, (best, part) -> sizes[part] < sizes[best] ? part : best);
        throw new InputException("The graph falls into " + sizes.length + " parts"
                + (expected > 1 ? ", but the domain has " + expected : "") + "; the "
                + (sizes.length == 2 ? "smaller" : "smallest") + " has " + (long) sizes[smallest]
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

    /** Makes the values sum to zero on each part. Those of other ranks' points are zero, and stay so. */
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
        share.ranks().sum(means);
        for (int k = 0; k < values.length; k++) {
            values[k] -= share.owns(k) ? means[partOf[k]] : 0;
        }
    }

    private String place(int part, PointCloud cloud) {
        return Messages.place(share.fetch(share.greatest(i -> partOf[i] == part ? 1 : 0), cloud::position));
    }

    private static double length(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(x -> x * x).sum());
    }
}
