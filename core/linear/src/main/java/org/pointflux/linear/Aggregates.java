package org.pointflux.linear;

import java.util.Arrays;
import org.pointflux.api.space.Ranks;
import org.pointflux.api.space.Share;

/**
 * Groups the unknowns of a multigrid level into those of the next. An unknown starts an aggregate with its strong neighbours
 * if none of them has one yet; the remaining unknowns join their strongest neighbour's. No aggregate spans two ranks.
 */
final class Aggregates {
    /** An edge is strong if its weight exceeds this fraction of the largest in its row. */
    private static final double STRONG = 0.25;

    /** Up to this many unknowns, solving a level whole on every rank costs less than its halo exchanges would. */
    private static final int GATHERED = 8000;

    /** A level that keeps more than this fraction of the unknowns is gathered too, since the ranks' borders stall its coarsening. */
    private static final double STALLED = 0.8;

    /** The aggregate of each unknown that this rank owns or has in its halo, and -1 for the others. */
    final int[] of;

    final int count;

    /** The aggregates of this rank and those next to them; or all, if every rank is to have the whole level. */
    final Share share;

    private final LaplacianMatrix matrix;

    Aggregates(LaplacianMatrix matrix) {
        this.matrix = matrix;
        int[] firstPass = new int[matrix.size()];
        Arrays.fill(firstPass, -1);
        int own = 0;
        for (int i = 0; i < firstPass.length; i++) {
            if (firstPass[i] >= 0 || !matrix.share.owns(i) || strongest(i, firstPass) >= 0) {
                continue;
            }
            double threshold = threshold(i);
            for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                if (matrix.weight(k) > threshold && matrix.share.owns(matrix.neighbours[k])) {
                    firstPass[matrix.neighbours[k]] = own;
                }
            }
            firstPass[i] = own++;
        }
        of = new int[firstPass.length];
        Arrays.setAll(of, i -> firstPass[i] >= 0 ? firstPass[i] : strongest(i, firstPass));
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
        if (all <= GATHERED || all > STALLED * matrix.share.wholeSize()) {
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

    private int strongest(int i, int[] firstPass) {
        int best = -1;
        double strongest = threshold(i);
        for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
            if (matrix.weight(k) > strongest && firstPass[matrix.neighbours[k]] >= 0) {
                best = firstPass[matrix.neighbours[k]];
                strongest = matrix.weight(k);
                if (!matrix.isWeighted()) {
                    break;
                }
            }
        }
        return best;
    }

    private double threshold(int i) {
        if (!matrix.isWeighted()) {
            return STRONG;
        }
        double largest = 0;
        for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
            largest = matrix.weight(k) > largest ? matrix.weight(k) : largest;
        }
        return STRONG * largest;
    }
}
