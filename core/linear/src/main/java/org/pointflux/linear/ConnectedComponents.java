package org.pointflux.linear;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Share;
import org.pointflux.linear.dense.Vectors;

/** The connected components of a graph that may be divided among ranks. They are numbered from 0, alike on all ranks. */
public final class ConnectedComponents {
    private final Share share;
    private final int[] componentOf;
    private final double[] sizes;

    ConnectedComponents(Share share, Graph graph) {
        this.share = share;
        componentOf = share.isDivided() ? mergedAcrossRanks(share, graph.parts()) : graph.parts();
        double[] last = {Arrays.stream(componentOf).max().orElse(-1)};
        share.ranks().max(last);
        sizes = new double[1 + (int) last[0]];
        share.own().forEach(i -> sizes[componentOf[i]]++);
        share.ranks().sum(sizes);
    }

    /**
     * Merges the components that the ranks find by themselves. Each is labelled with the id of its first own point. A copy has
     * a label here and another at its owner, which links the two. Every rank then searches the small graph of all such links.
     */
    private static int[] mergedAcrossRanks(Share share, int[] local) {
        Map<Integer, Long> labels = new HashMap<>();
        double[] labelOf = new double[local.length];
        share.own().forEach(i -> labelOf[i] = (double) labels.computeIfAbsent(local[i], component -> share.id(i)));
        share.fill(labelOf);
        double[] links = share.ranks()
                .gather(IntStream.range(0, local.length)
                        .filter(i -> labels.containsKey(local[i]))
                        .mapToObj(i -> List.of((double) Objects.requireNonNull(labels.get(local[i])), labelOf[i]))
                        .distinct()
                        .flatMapToDouble(pair -> DoubleStream.of(pair.get(0), pair.get(1)))
                        .toArray());
        double[] all = Arrays.stream(links).sorted().distinct().toArray();
        Map<Double, List<Integer>> linked = IntStream.range(0, links.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        k -> links[k],
                        Collectors.mapping(k -> Arrays.binarySearch(all, links[k ^ 1]), Collectors.toList())));
        int[] merged = Graph.of(
                        all.length,
                        Context.of(1, warning -> {}),
                        (k, found) -> linked.getOrDefault(all[k], List.of()).forEach(found::accept))
                .parts();
        return Arrays.stream(labelOf)
                .mapToInt(label -> merged[Arrays.binarySearch(all, label)])
                .toArray();
    }

    /** {@return the number of components} */
    public int count() {
        return sizes.length;
    }

    /**
     * {@return the component that holds a point}
     *
     * @param point the point's index on this rank
     */
    public int of(int point) {
        return componentOf[point];
    }

    /**
     * {@return the number of points in a component, on all ranks}
     *
     * @param component its number
     */
    public long size(int component) {
        return (long) sizes[component];
    }

    /** Makes the values sum to zero on each component. Those at the copies must be zero, and stay so. */
    void subtractMeans(double[] values, Context context) {
        if (count() == 1 && !share.isDivided()) {
            subtractMean(values, context);
            return;
        }
        double[] means = new double[sizes.length];
        int i = 0;
        while (i < values.length) {
            // Summing each run of one component in a register is several times faster than summing in the array.
            int component = componentOf[i];
            double sum = 0;
            while (i < values.length && componentOf[i] == component) {
                sum += values[i++];
            }
            means[component] += sum / sizes[component];
        }
        share.ranks().sum(means);
        for (int k = 0; k < values.length; k++) {
            values[k] -= share.owns(k) ? means[componentOf[k]] : 0;
        }
    }

    private static void subtractMean(double[] values, Context context) {
        double mean = context.sum(values.length, (from, to) -> Vectors.sum(values, from, to)) / values.length;
        context.forRanges(values.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                values[i] -= mean;
            }
        });
    }
}
