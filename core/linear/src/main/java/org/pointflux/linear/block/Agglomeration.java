package org.pointflux.linear.block;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Joins the rows of a matrix into groups of neighbours, each within one part, and sums their entries. For a conservative
 * scheme that coarse matrix is the same scheme on the joined cells.
 */
final class Agglomeration {
    /** A smaller part is not worth a thread. */
    private static final int LEAST_PART = 400;

    final BlockMatrix coarse;
    private final BlockMatrix fine;
    private final int size;

    /** The coarse row of each fine row, and the coarse entry of each fine entry. */
    private final int[] groups;

    private final int[] entries;

    /** The first coarse row of each fine part, and then their number. */
    private final int[] firstGroups;

    Agglomeration(BlockMatrix fine) {
        this.fine = fine;
        size = fine.blockSize;
        groups = new int[fine.rows()];
        Arrays.fill(groups, -1);
        firstGroups = new int[fine.partition.parts() + 1];
        for (int part = 0; part < fine.partition.parts(); part++) {
            firstGroups[part + 1] = join(fine.partition.start(part), fine.partition.start(part + 1), firstGroups[part]);
        }
        coarse = new BlockMatrix(size, pattern(), fine.partition.of(firstGroups, LEAST_PART));
        entries = new int[fine.columns.length];
        for (int row = 0; row < fine.rows(); row++) {
            for (int entry = fine.starts[row]; entry < fine.starts[row + 1]; entry++) {
                entries[entry] = coarse.entry(groups[row], groups[fine.columns[entry]]);
            }
        }
    }

    /** Sums the fine matrix as it now is. */
    void update() {
        int area = size * size;
        fine.partition.forEach((part, from, to) -> {
            coarse.clear(firstGroups[part], firstGroups[part + 1]);
            for (int entry = fine.starts[from]; entry < fine.starts[to]; entry++) {
                for (int k = 0, target = entries[entry] * area; k < area; k++) {
                    coarse.values[target + k] += fine.values[entry * area + k];
                }
            }
        });
    }

    /** Gives each group the sum of its rows. */
    void restrict(double[] fromFine, double[] toCoarse) {
        fine.partition.forEach((part, from, to) -> {
            Arrays.fill(toCoarse, firstGroups[part] * size, firstGroups[part + 1] * size, 0);
            for (int row = from; row < to; row++) {
                for (int k = 0; k < size; k++) {
                    toCoarse[groups[row] * size + k] += fromFine[row * size + k];
                }
            }
        });
    }

    /** Adds to each row the value of its group. */
    void prolong(double[] fromCoarse, double[] toFine) {
        fine.partition.forEach((part, from, to) -> {
            for (int row = from; row < to; row++) {
                for (int k = 0; k < size; k++) {
                    toFine[row * size + k] += fromCoarse[groups[row] * size + k];
                }
            }
        });
    }

    /**
     * Groups the rows of a part, and returns the number of the next group. A free row takes its free neighbours if they are
     * many, and those that are left over join a neighbour's group.
     */
    private int join(int from, int to, int firstGroup) {
        int next = firstGroup;
        for (int row = from; row < to; row++) {
            int[] near = neighbours(row, from, to);
            int[] free = Arrays.stream(near).filter(other -> groups[other] < 0).toArray();
            if (groups[row] < 0 && 2 * free.length > near.length) {
                for (int other : free) {
                    groups[other] = next;
                }
                next++;
            }
        }
        for (int row = from; row < to; row++) {
            for (int entry = fine.starts[row]; groups[row] < 0; entry++) {
                int other = fine.columns[entry];
                groups[row] = other >= from && other < to ? groups[other] : -1;
            }
        }
        return next;
    }

    /** The columns of a row that lie within its part, its own among them. */
    private int[] neighbours(int row, int from, int to) {
        return Arrays.stream(fine.columns, fine.starts[row], fine.starts[row + 1])
                .filter(other -> other >= from && other < to)
                .toArray();
    }

    private int[][] pattern() {
        IntStream.Builder[] columns = new IntStream.Builder[firstGroups[firstGroups.length - 1]];
        Arrays.setAll(columns, group -> IntStream.builder());
        for (int row = 0; row < fine.rows(); row++) {
            for (int entry = fine.starts[row]; entry < fine.starts[row + 1]; entry++) {
                columns[groups[row]].add(groups[fine.columns[entry]]);
            }
        }
        return Arrays.stream(columns)
                .map(found -> found.build().distinct().sorted().toArray())
                .toArray(int[][]::new);
    }
}
