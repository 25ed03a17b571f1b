package org.pointflux.linear;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.space.Ranks;

/** Ranks that are threads of one process. Every operation is collective. */
final class ThreadRanks implements Ranks {
    private final int rank;
    private final Phaser barrier;

    /** What each rank has posted for each other. */
    private final double[][][] mail;

    private int openTransfers;

    private ThreadRanks(int rank, Phaser barrier, double[][][] mail) {
        this.rank = rank;
        this.barrier = barrier;
        this.mail = mail;
    }

    /** The results of all ranks. If one of them fails, the others stop waiting for it. */
    static <T> List<T> run(int size, Function<ThreadRanks, T> work) {
        Phaser barrier = new Phaser(size);
        double[][][] mail = new double[size][size][];
        List<CompletableFuture<T>> results = IntStream.range(0, size)
                .mapToObj(rank -> CompletableFuture.supplyAsync(
                                () -> work.apply(new ThreadRanks(rank, barrier, mail)),
                                task -> new Thread(task).start())
                        .whenComplete((result, failure) -> barrier.arriveAndDeregister()))
                .toList();
        return results.stream().map(CompletableFuture::join).toList();
    }

    int openTransfers() {
        return openTransfers;
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public int size() {
        return mail.length;
    }

    @Override
    public void sum(double... values) {
        reduce(values, Double::sum);
    }

    @Override
    public void max(double... values) {
        reduce(values, Math::max);
    }

    private void reduce(double[] values, DoubleBinaryOperator operator) {
        Arrays.fill(mail[rank], values.clone());
        double[][] all = deliver();
        Arrays.setAll(
                values,
                k -> Stream.of(all).mapToDouble(own -> own[k]).reduce(operator).orElseThrow());
    }

    private double[][] deliver() {
        barrier.arriveAndAwaitAdvance();
        double[][] received = Stream.of(mail).map(posted -> posted[rank]).toArray(double[][]::new);
        barrier.arriveAndAwaitAdvance();
        return received;
    }

    @Override
    public Transfer transfer(int[] sent, int[] received) {
        DoubleBuffer outgoing = DoubleBuffer.allocate(Arrays.stream(sent).sum());
        DoubleBuffer incoming = DoubleBuffer.allocate(Arrays.stream(received).sum());
        openTransfers++;
        return new Transfer() {
            @Override
            public DoubleBuffer outgoing() {
                return outgoing;
            }

            @Override
            public DoubleBuffer incoming() {
                return incoming;
            }

            @Override
            public void start() {
                Arrays.setAll(mail[rank], other -> new double[sent[other]]);
                Stream.of(mail[rank]).forEach(outgoing.duplicate().clear()::get);
            }

            @Override
            public void nudge() {}

            @Override
            public void finish() {
                Stream.of(deliver()).forEach(incoming.duplicate().clear()::put);
            }

            @Override
            public void close() {
                openTransfers--;
            }
        };
    }
}
