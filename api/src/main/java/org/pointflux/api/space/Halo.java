package org.pointflux.api.space;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The halo exchange, which keeps the copies of other ranks' points current. Every rank must use its halo at the same
 * moments.
 */
public final class Halo implements AutoCloseable {
    private final Ranks ranks;

    /** For each rank, where the values that go to it lie, and where those from it belong. */
    private final int[][] sent;

    private final int[][] received;

    /** The buffers of the exchange, one for each number of columns that has been sent. */
    private final List<Ranks.@Nullable Transfer> transfers = new ArrayList<>();

    private Ranks.@Nullable Transfer underWay;

    Halo(Ranks ranks, int[][] sent, int[][] received) {
        this.ranks = ranks;
        this.sent = sent;
        this.received = received;
    }

    /** {@return how many copies it fills} */
    public int size() {
        return Stream.of(received).mapToInt(places -> places.length).sum();
    }

    /**
     * Overwrites the copies with their owners' values.
     *
     * @param columns arrays with a value in each place
     */
    public void fill(double[]... columns) {
        start(columns);
        finish(columns);
    }

    /**
     * Starts {@link #fill}, so that other work can be done meanwhile.
     *
     * @param columns arrays with a value in each place
     */
    public void start(double[][] columns) {
        if (ranks.size() == 1) {
            return;
        }
        Ranks.Transfer transfer = transfer(columns.length);
        DoubleBuffer buffer = transfer.outgoing();
        int at = 0;
        for (int[] places : sent) {
            for (double[] column : columns) {
                for (int place : places) {
                    buffer.put(at++, column[place]);
                }
            }
        }
        transfer.start();
        underWay = transfer;
    }

    /** Lets the messages get on, without waiting for them. */
    public void nudge() {
        if (underWay != null) {
            underWay.nudge();
        }
    }

    /**
     * Ends {@link #fill}.
     *
     * @param columns the same arrays as at the start
     */
    public void finish(double[][] columns) {
        Ranks.Transfer transfer = underWay;
        if (transfer == null) {
            return;
        }
        underWay = null;
        transfer.finish();
        DoubleBuffer buffer = transfer.incoming();
        int at = 0;
        for (int[] places : received) {
            for (double[] column : columns) {
                for (int place : places) {
                    column[place] = buffer.get(at++);
                }
            }
        }
    }

    @Override
    public void close() {
        transfers.stream().filter(Objects::nonNull).forEach(Ranks.Transfer::close);
        transfers.clear();
    }

    private Ranks.Transfer transfer(int width) {
        while (transfers.size() <= width) {
            transfers.add(null);
        }
        Ranks.Transfer transfer = transfers.get(width);
        if (transfer == null) {
            transfer = ranks.transfer(lengths(sent, width), lengths(received, width));
            transfers.set(width, transfer);
        }
        return transfer;
    }

    private static int[] lengths(int[][] places, int width) {
        return Stream.of(places).mapToInt(own -> width * own.length).toArray();
    }
}
