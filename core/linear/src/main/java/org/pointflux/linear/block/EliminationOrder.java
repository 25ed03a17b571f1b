package org.pointflux.linear.block;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The order in which an incomplete factorisation eliminates the rows. The parts are coloured so that neighbours differ;
 * the colours go one after another, and the parts of one colour can go side by side. Within a part the order is
 * reverse Cuthill-McKee, which leaves little fill to be dropped.
 */
final class EliminationOrder {
    /** For each part in turn, its rows in their order. */
    final int[] rows;

    /** The place of each row in that list. */
    final int[] places;

    /** The parts of each colour. */
    final int[][] colours;

    private final BlockMatrix matrix;
    private final int[] partOf;
    private final int[] colourOf;

    EliminationOrder(BlockMatrix matrix) {
        this.matrix = matrix;
        Partition partition = matrix.partition;
        rows = new int[matrix.rows()];
        places = new int[rows.length];
        partOf = new int[rows.length];
        partition.forEach((part, from, to) -> {
            Arrays.fill(partOf, from, to, part);
            sort(from, to);
        });
        colourOf = new int[partition.parts()];
        Arrays.setAll(colourOf, this::freeColour);
        colours = IntStream.rangeClosed(0, Arrays.stream(colourOf).max().orElse(0))
                .mapToObj(colour -> IntStream.range(0, colourOf.length)
                        .filter(part -> colourOf[part] == colour)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** A number that rises with the order, and whose low 32 bits are the row's place. */
    long rank(int row) {
        return (long) colourOf[partOf[row]] << Integer.SIZE | places[row];
    }

    /** Whether two rows may be worked on at the same time, and so must not refer to each other. */
    boolean areConcurrent(int row, int other) {
        return partOf[row] != partOf[other] && colourOf[partOf[row]] == colourOf[partOf[other]];
    }

    private int freeColour(int part) {
        BitSet taken = new BitSet();
        int end = matrix.starts[matrix.partition.start(part + 1)];
        for (int entry = matrix.starts[matrix.partition.start(part)]; entry < end; entry++) {
            if (partOf[matrix.columns[entry]] < part) {
                taken.set(colourOf[partOf[matrix.columns[entry]]]);
            }
        }
        return taken.nextClearBit(0);
    }

    /** Searches each connected piece twice. The first search ends at its rim, and the second starts there. */
    private void sort(int from, int to) {
        int[] visits = new int[to - from];
        int end = from;
        for (int row = from; row < to; row++) {
            if (visits[row - from] == 0) {
                int rim = rows[search(row, end, from, visits) - 1];
                end = search(rim, end, from, visits);
            }
        }
        for (int place = from; place < to; place++) {
            places[rows[place]] = to - 1 - (place - from);
        }
        for (int row = from; row < to; row++) {
            rows[places[row]] = row;
        }
    }

    /** Lists a piece's rows breadth first from a place on, and returns the place after them. */
    private int search(int root, int first, int offset, int[] visits) {
        int visit = ++visits[root - offset];
        rows[first] = root;
        int end = first + 1;
        for (int next = first; next < end; next++) {
            for (int entry = matrix.starts[rows[next]]; entry < matrix.starts[rows[next] + 1]; entry++) {
                int local = matrix.columns[entry] - offset;
                if (local >= 0 && local < visits.length && visits[local] < visit) {
                    visits[local] = visit;
                    rows[end++] = matrix.columns[entry];
                }
            }
        }
        return end;
    }
}
