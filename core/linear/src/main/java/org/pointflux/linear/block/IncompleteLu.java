package org.pointflux.linear.block;

import java.util.Arrays;

/** The block incomplete LU factorisation of a matrix: ILU(0), or with one level of fill, ILU(1). */
final class IncompleteLu {
    private final BlockMatrix matrix;
    private final EliminationOrder order;
    private final int size;

    /** By the places of the order: each row's first entry and its diagonal one. The entries are in the order too. */
    private final int[] starts;

    private final int[] diagonals;
    private final int[] columns;

    /** For each entry, the matrix's own, or a negative number if it is fill. */
    private final int[] sources;

    /** L without its unit diagonal, the inverse of U's diagonal, and the rest of U. */
    private final double[] factors;

    IncompleteLu(BlockMatrix matrix, boolean fill) {
        this.matrix = matrix;
        size = matrix.blockSize;
        order = new EliminationOrder(matrix);
        int[][] pattern = new int[matrix.rows()][];
        matrix.partition.forEach((part, from, to) -> {
            for (int place = from; place < to; place++) {
                pattern[place] = columnsOf(order.rows[place], fill);
            }
        });
        starts = new int[pattern.length + 1];
        for (int place = 0; place < pattern.length; place++) {
            starts[place + 1] = starts[place] + pattern[place].length;
        }
        diagonals = new int[pattern.length];
        columns = new int[starts[pattern.length]];
        sources = new int[columns.length];
        factors = new double[Math.multiplyExact(columns.length, size * size)];
        for (int place = 0; place < pattern.length; place++) {
            for (int entry = starts[place]; entry < starts[place + 1]; entry++) {
                columns[entry] = pattern[place][entry - starts[place]];
                sources[entry] = matrix.entry(order.rows[place], columns[entry]);
                diagonals[place] = columns[entry] == order.rows[place] ? entry : diagonals[place];
            }
        }
    }

    /** Factorises the matrix as it now is. */
    void update() {
        for (int[] parts : order.colours) {
            matrix.partition.forEach(parts, (part, from, to) -> {
                double[] scratch = new double[size * size];
                for (int place = from; place < to; place++) {
                    eliminate(place, scratch);
                }
            });
        }
    }

    /** Replaces {@code b} by the solution of {@code L U x = b}. */
    void solve(double[] x) {
        for (int[] parts : order.colours) {
            matrix.partition.forEach(parts, (part, from, to) -> forward(from, to, x));
        }
        for (int colour = order.colours.length - 1; colour >= 0; colour--) {
            matrix.partition.forEach(order.colours[colour], (part, from, to) -> backward(from, to, x));
        }
    }

    private void forward(int from, int to, double[] x) {
        double[] sum = new double[size];
        for (int place = from; place < to; place++) {
            int first = order.rows[place] * size;
            for (int k = 0; k < size; k++) {
                sum[k] = x[first + k];
            }
            Blocks.subtractProducts(size, factors, columns, starts[place], diagonals[place], x, sum);
            for (int k = 0; k < size; k++) {
                x[first + k] = sum[k];
            }
        }
    }

    private void backward(int from, int to, double[] x) {
        double[] sum = new double[size];
        for (int place = to - 1; place >= from; place--) {
            int first = order.rows[place] * size;
            for (int k = 0; k < size; k++) {
                sum[k] = x[first + k];
            }
            Blocks.subtractProducts(size, factors, columns, diagonals[place] + 1, starts[place + 1], x, sum);
            Blocks.multiply(size, factors, diagonals[place], sum, x, first);
        }
    }

    private void eliminate(int place, double[] scratch) {
        int area = size * size;
        int end = starts[place + 1];
        for (int entry = starts[place]; entry < end; entry++) {
            if (sources[entry] < 0) {
                Arrays.fill(factors, entry * area, (entry + 1) * area, 0);
            } else {
                System.arraycopy(matrix.values, sources[entry] * area, factors, entry * area, area);
            }
        }
        for (int entry = starts[place]; entry < diagonals[place]; entry++) {
            int pivot = order.places[columns[entry]];
            Blocks.multiplyRight(size, factors, entry, diagonals[pivot], scratch);
            for (int upper = diagonals[pivot] + 1; upper < starts[pivot + 1]; upper++) {
                for (int target = entry + 1; target < end; target++) {
                    if (columns[target] == columns[upper]) {
                        Blocks.subtractProduct(size, factors, entry, upper, target);
                        break;
                    }
                }
            }
        }
        Blocks.invert(size, factors, diagonals[place], scratch);
    }

    /** A row's own columns, and with fill those that the elimination of its earlier neighbours brings in. */
    private int[] columnsOf(int row, boolean fill) {
        long[] ranks = new long[2 * (matrix.starts[row + 1] - matrix.starts[row])];
        int count = 0;
        for (int entry = matrix.starts[row]; entry < matrix.starts[row + 1]; entry++) {
            int pivot = matrix.columns[entry];
            boolean fills = fill && order.rank(pivot) < order.rank(row);
            int most = count + 1 + matrix.starts[pivot + 1] - matrix.starts[pivot];
            ranks = most > ranks.length ? Arrays.copyOf(ranks, 2 * most) : ranks;
            ranks[count++] = order.rank(pivot);
            for (int other = matrix.starts[pivot]; fills && other < matrix.starts[pivot + 1]; other++) {
                int column = matrix.columns[other];
                if (order.rank(column) > order.rank(pivot) && !order.areConcurrent(row, column)) {
                    ranks[count++] = order.rank(column);
                }
            }
        }
        Arrays.sort(ranks, 0, count);
        int[] found = new int[count];
        int distinct = 0;
        for (int k = 0; k < count; k++) {
            if (k == 0 || ranks[k] != ranks[k - 1]) {
                found[distinct++] = order.rows[(int) ranks[k]];
            }
        }
        return Arrays.copyOf(found, distinct);
    }
}
