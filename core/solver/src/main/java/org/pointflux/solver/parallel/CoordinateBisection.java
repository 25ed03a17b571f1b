package org.pointflux.solver.parallel;

import java.util.Arrays;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Ranks;

/** Gives each point a rank, by cutting the cloud in two again and again, across the longest side. No point moves meanwhile. */
final class CoordinateBisection {
    private static final int BINS = 64;
    private static final int ROUNDS = 5;

    private final PointCloud part;
    private final Ranks ranks;

    /** For each point the first rank of its group, and for each such rank how many the group has. */
    private final int[] groups;

    private final int[] sizes;

    private CoordinateBisection(PointCloud part, Ranks ranks) {
        this.part = part;
        this.ranks = ranks;
        groups = new int[part.size()];
        sizes = new int[ranks.size()];
        sizes[0] = ranks.size();
    }

    /** The owner of each point of this rank's part. */
    static int[] owners(PointCloud part, Ranks ranks) {
        CoordinateBisection bisection = new CoordinateBisection(part, ranks);
        for (int largest = ranks.size(); largest > 1; largest -= largest / 2) {
            bisection.halve();
        }
        return bisection.groups;
    }

    private void halve() {
        int dimension = part.dimension();
        // For each group and axis, the greatest coordinate and the negative of the least.
        double[] boxes = new double[2 * dimension * sizes.length];
        Arrays.fill(boxes, Double.NEGATIVE_INFINITY);
        for (int k = 0; k < 2 * dimension; k++) {
            for (int i = 0; i < groups.length; i++) {
                int at = 2 * dimension * groups[i] + k;
                boxes[at] = Math.max(boxes[at], (1 - k % 2 * 2) * part.coordinate(i, k / 2));
            }
        }
        ranks.max(boxes);
        int[] axes = new int[sizes.length];
        double[] cuts = new double[sizes.length];
        double[] widths = new double[sizes.length];
        for (int group = 0; group < sizes.length; group++) {
            // A tie goes to the later axis, which keeps a lattice's rows whole.
            for (int axis = 0; axis < dimension; axis++) {
                int at = 2 * (dimension * group + axis);
                if (boxes[at] + boxes[at + 1] >= 0.99 * widths[group]) {
                    axes[group] = axis;
                    cuts[group] = -boxes[at + 1];
                    widths[group] = boxes[at] + boxes[at + 1];
                }
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            narrow(axes, cuts, widths);
        }
        Arrays.setAll(
                groups,
                i -> groups[i]
                        + (part.coordinate(i, axes[groups[i]]) > cuts[groups[i]] + widths[groups[i]]
                                ? sizes[groups[i]] / 2
                                : 0));
        for (int group = sizes.length - 1; group >= 0; group--) {
            int lower = sizes[group] / 2;
            if (lower > 0) {
                sizes[group + lower] = sizes[group] - lower;
                sizes[group] = lower;
            }
        }
    }

    /** Narrows each group's range to the bin in which the lower half of its ranks has enough points. */
    private void narrow(int[] axes, double[] starts, double[] widths) {
        double[] counts = new double[BINS * sizes.length];
        for (int i = 0; i < groups.length; i++) {
            int group = groups[i];
            counts[
                    BINS * group
                            + Math.max(0, Math.min(BINS - 1, (int)
                                    (BINS * (part.coordinate(i, axes[group]) - starts[group]) / widths[group])))]++;
        }
        ranks.sum(counts);
        for (int group = 0; group < sizes.length; group++) {
            int lower = sizes[group] / 2;
            double wanted =
                    Arrays.stream(counts, BINS * group, BINS * group + BINS).sum() * lower / Math.max(1, sizes[group]);
            widths[group] /= BINS;
            for (int bin = 0; bin < BINS - 1 && wanted > counts[BINS * group + bin]; bin++) {
                wanted -= counts[BINS * group + bin];
                starts[group] += widths[group];
            }
        }
    }
}
