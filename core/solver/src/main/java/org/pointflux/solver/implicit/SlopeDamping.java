package org.pointflux.solver.implicit;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pointflux.api.space.Share;
import org.pointflux.solver.layout.Layout;

/** The factors by which an implicit method has lowered the slopes of second order: one for all points, and one for each. */
public final class SlopeDamping {
    /** The names in a bookmark. The second is followed by a point's number in the whole cloud. */
    private static final String EVERYWHERE = "slopes";

    private static final String AT_POINT = "slopes at ";

    /** A point is damped if its residual passes this fraction of the greatest. */
    private static final double WORST = 0.3;

    /** A smaller factor becomes 0. */
    private static final double LEAST = 0.2;

    private final SteadyResidual equations;
    private final Layout layout;
    private final Share share;
    private final boolean hasSlopes;

    /** By slot, the product of the two factors. */
    private final double[] factors;

    private double everywhere = 1;

    SlopeDamping(SteadyResidual equations) {
        this.equations = equations;
        layout = equations.layout;
        share = equations.problem.cloud().share();
        hasSlopes = equations.problem.limiter().isPresent();
        factors = layout.allocate();
        Arrays.fill(factors, 1);
        equations.terms.scaleSlopes(factors);
    }

    /** Whether the scheme is the one that the user chose, but for single points. */
    public boolean areInUse() {
        return everywhere == 1;
    }

    /** The number of points that have been damped by themselves, on all ranks. */
    public long dampedPoints() {
        return (long) equations.problem.ranks().total((double) dampedSlots().count());
    }

    /** Writes the factors into a bookmark. Every rank must ask. */
    public void save(Map<String, Double> bookmark) {
        bookmark.put(EVERYWHERE, everywhere);
        double[] pairs = share.ranks()
                .gather(dampedSlots()
                        .boxed()
                        .flatMapToDouble(
                                slot -> DoubleStream.of((double) share.id(layout.pointAt(slot)), factors[slot]))
                        .toArray());
        for (int k = 0; k < pairs.length; k += 2) {
            bookmark.put(AT_POINT + (long) pairs[k], pairs[k + 1]);
        }
    }

    /** Reads what {@link #save} has written, on any number of ranks. */
    public void restore(Map<String, Double> bookmark) {
        keepEverywhere(bookmark.getOrDefault(EVERYWHERE, 1.0));
        for (int slot = 0; bookmark.containsKey(EVERYWHERE) && slot < layout.points(); slot++) {
            factors[slot] = bookmark.getOrDefault(AT_POINT + share.id(layout.pointAt(slot)), everywhere);
        }
    }

    void keepEverywhere(double factor) {
        everywhere = hasSlopes ? factor : 1;
        Arrays.fill(factors, everywhere);
    }

    /** Halves the factors where an iterate's residual is greatest, among the points that still have slopes. */
    void dampWorst(Iterate iterate, double[] scales) {
        if (!hasSlopes) {
            return;
        }
        double worst = equations
                .greatest(1, (from, to, greatest) -> {
                    for (int slot = from; slot < to; slot++) {
                        greatest[0] = Math.max(greatest[0], factors[slot] > 0 ? size(iterate, scales, slot) : 0);
                    }
                })[0];
        for (int slot = 0; slot < layout.points(); slot++) {
            if (size(iterate, scales, slot) > WORST * worst) {
                factors[slot] = factors[slot] / 2 < LEAST ? 0 : factors[slot] / 2;
            }
        }
    }

    private IntStream dampedSlots() {
        return IntStream.range(0, layout.points()).filter(slot -> factors[slot] < everywhere);
    }

    private static double size(Iterate iterate, double[] scales, int slot) {
        double greatest = 0;
        for (int k = 0; k < scales.length; k++) {
            greatest = Math.max(greatest, Math.abs(iterate.residual[slot * scales.length + k]) / scales[k]);
        }
        return greatest / iterate.radii[slot];
    }
}
