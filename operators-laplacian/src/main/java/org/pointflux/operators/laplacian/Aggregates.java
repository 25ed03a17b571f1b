package org.pointflux.operators.laplacian;

import java.util.Arrays;
import org.pointflux.api.space.Ranks;
import org.pointflux.api.space.Share;

/**
 * Groups a level's points into the unknowns of the next. Each free point whose strong neighbours are all free founds an
 * aggregate; the rest join a neighbour's. No aggregate spans two ranks.
 */
final class Aggregates {
    /** An edge is strong if it has this share of the largest weight at its point. */
    private static final double STRONG = 0.25;

    /** A level this small costs every rank less to solve whole than to wait for the others. */
    private static final int GATHERED = 8000;

    /** For each point with a row and each of their neighbours, its aggregate; else -1. */
    final int[] of;

    final int count;

    /** The aggregates of this rank and those next to them; or all, if every rank is to have the whole level. */
    final Share share;

    private final Laplacian matrix;

    Aggregates(Laplacian matrix) {
        this.matrix = matrix;
        int[] founded = new int[matrix.size()];
        Arrays.fill(founded, -1);
        int own = 0;
        for (int i = 0; i < founded.length; i++) {
            if (founded[i] >= 0 || !matrix.share.owns(i) || strongest(i, founded) >= 0) {
                continue;
            }
            double threshold = threshold(i);
            for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                if (matrix.weight(k) > threshold && matrix.share.owns(matrix.neighbours[k])) {
                    founded[matrix.neighbours[k]] = own;
                }
            }
            founded[i] = own++;
        }
        of = new int[founded.length];
        Arrays.setAll(of, i -> founded[i] >= 0 ? founded[i] : strongest(i, founded));
        if (!matrix.share.isDivided()) {
            count = own;
            share = Share.whole(own);
            return;
        }
        Ranks ranks = matrix.share.ranks();
        double[] ends = ranks.gather(new double[] {own});
        Arrays.parallelPrefix(ends, Double::sum);
        double first = ends[ranks.rank()] - own;
        double[] ids = Arrays.stream(of)
                .mapToDouble(aggregate -> aggregate < 0 ? -1 : first + aggregate)
                .toArray();
        matrix.halo.fill(ids);
        double all = ends[ranks.size() - 1];
        if (all <= GATHERED || all > 0.8 * matrix.share.wholeSize()) {
            count = (int) all;
            share = Share.whole(count);
        } else {
            long[] held = Arrays.stream(ids)
                    .filter(id -> id >= 0)
                    .mapToLong(id -> (long) id)
                    .sorted()
                    .distinct()
                    .toArray();
            count = held.length;
            share = Share.of(
                    ranks,
                    held,
                    Arrays.stream(held)
                            .mapToInt(id -> -1 - Arrays.binarySearch(ends, id + 0.5))
                            .toArray());
        }
        Arrays.setAll(of, i -> ids[i] < 0 ? -1 : share.indexOf((long) ids[i]));
    }

    private int strongest(int i, int[] founded) {
        int best = -1;
        double strongest = threshold(i);
        for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
            if (matrix.weight(k) > strongest && founded[matrix.neighbours[k]] >= 0) {
                best = founded[matrix.neighbours[k]];
                strongest = matrix.weight(k);
            }
        }
        return best;
    }

    private double threshold(int i) {
        double largest = 0;
        for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
            largest = matrix.weight(k) > largest ? matrix.weight(k) : largest;
        }
        return STRONG * largest;
    }
}
