package org.pointflux.api.space;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The processes that work on one case together. Without MPI there is one, and nothing is sent. Otherwise every rank
 * must make the same calls in the same order, from the thread that started the job.
 */
public interface Ranks {
    /** {@return the ranks of a process that works by itself} */
    static Ranks alone() {
        return new SingleRank();
    }

    /** Messages of fixed lengths between ranks, which can be sent again and again without allocating. */
    interface Transfer extends AutoCloseable {
        /** {@return what is to be sent, rank after rank} */
        DoubleBuffer outgoing();

        /** {@return what has come, rank after rank} */
        DoubleBuffer incoming();

        /** Starts sending and receiving. The buffers must be left alone until {@link #finish}. */
        void start();

        /** Lets the messages get on, without waiting for them. */
        void nudge();

        /** Waits until all has gone and come. */
        void finish();

        @Override
        void close();
    }

    /** {@return the number of this process, from 0} */
    int rank();

    /** {@return how many there are} */
    int size();

    /**
     * Replaces each value by its sum over all ranks.
     *
     * @param values as many on each rank
     */
    void sum(double... values);

    /**
     * Replaces each value by the greatest over all ranks.
     *
     * @param values as many on each rank; none may be NaN
     */
    void max(double... values);

    /**
     * {@return room for messages}
     *
     * @param sent how many numbers go to each rank
     * @param received how many come from each
     */
    Transfer transfer(int[] sent, int[] received);

    /** Returns when every rank has called it. */
    default void barrier() {
        sum(0);
    }

    /**
     * {@return the sum of a number over all ranks}
     *
     * @param own this rank's
     */
    default double total(double own) {
        double[] values = {own};
        sum(values);
        return values[0];
    }

    /**
     * {@return what each rank has for this one}
     *
     * @param outgoing what this one has for each
     */
    default double[][] exchange(double[][] outgoing) {
        int[] ones = IntStream.generate(() -> 1).limit(size()).toArray();
        int[] sent = Stream.of(outgoing).mapToInt(message -> message.length).toArray();
        int[] received = new int[size()];
        try (Transfer lengths = transfer(ones, ones)) {
            Arrays.stream(sent).forEach(lengths.outgoing()::put);
            lengths.start();
            lengths.finish();
            Arrays.setAll(received, rank -> (int) lengths.incoming().get(rank));
        }
        double[][] incoming = Arrays.stream(received).mapToObj(double[]::new).toArray(double[][]::new);
        try (Transfer messages = transfer(sent, received)) {
            Stream.of(outgoing).forEach(messages.outgoing()::put);
            messages.start();
            messages.finish();
            Stream.of(incoming).forEach(messages.incoming()::get);
        }
        return incoming;
    }

    /**
     * {@return the numbers of all ranks, one after another}
     *
     * @param own this rank's
     */
    default double[] gather(double[] own) {
        return Stream.of(exchange(Collections.nCopies(size(), own).toArray(double[][]::new)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /**
     * {@return the texts of all ranks, one after another}
     *
     * @param own this rank's
     */
    default List<String> gather(List<String> own) {
        double[] all = gather(own.stream()
                .flatMapToInt(text -> IntStream.concat(IntStream.of(text.length()), text.chars()))
                .asDoubleStream()
                .toArray());
        List<String> texts = new ArrayList<>();
        int at = 0;
        while (at < all.length) {
            int end = at + 1 + (int) all[at];
            texts.add(new String(
                    Arrays.stream(all, at + 1, end).mapToInt(c -> (int) c).toArray(), 0, end - at - 1));
            at = end;
        }
        return texts;
    }
}
