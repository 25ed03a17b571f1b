package org.pointflux.solver;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.space.Ranks;

/** Ranks that are threads of this process, so that divided clouds can be tested without MPI. */
public final class ThreadRanks implements Ranks {
    private final int rank;

    /** The messages from each rank to each, in the order in which they were sent. */
    private final List<List<BlockingQueue<double[]>>> mail;

    private final List<List<BlockingQueue<double[]>>> reductions;
    private int openTransfers;

    private ThreadRanks(
            int rank, List<List<BlockingQueue<double[]>>> mail, List<List<BlockingQueue<double[]>>> reductions) {
        this.rank = rank;
        this.mail = mail;
        this.reductions = reductions;
    }

    /** Runs some work on each of a number of ranks, and returns what each gives. */
    public static <T> List<T> run(int size, Function<ThreadRanks, T> work) {
        List<List<BlockingQueue<double[]>>> mail = queues(size);
        List<List<BlockingQueue<double[]>>> reductions = queues(size);
        List<CompletableFuture<T>> results = IntStream.range(0, size)
                .mapToObj(rank -> CompletableFuture.supplyAsync(
                        () -> work.apply(new ThreadRanks(rank, mail, reductions)), task -> new Thread(task).start()))
                .toList();
        return results.stream().map(CompletableFuture::join).toList();
    }

    /** How many transfers this rank has made and not closed. */
    public int openTransfers() {
        return openTransfers;
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public int size() {
        return mail.size();
    }

    @Override
    public void sum(double... values) {
        reduce(values, Double::sum);
    }

    @Override
    public void max(double... values) {
        reduce(values, Math::max);
    }

    @Override
    public Transfer transfer(int[] sent, int[] received) {
        openTransfers++;
        return new Batch(
                sent,
                received,
                DoubleBuffer.allocate(IntStream.of(sent).sum()),
                DoubleBuffer.allocate(IntStream.of(received).sum()),
                this);
    }

    private record Batch(int[] sent, int[] received, DoubleBuffer outgoing, DoubleBuffer incoming, ThreadRanks own)
            implements Transfer {
        @Override
        public void start() {
            int at = 0;
            for (int other = 0; other < sent.length; other++) {
                own.mail.get(own.rank).get(other).add(Arrays.copyOfRange(outgoing.array(), at, at + sent[other]));
                at += sent[other];
            }
        }

        @Override
        public void nudge() {}

        @Override
        public void finish() {
            int at = 0;
            for (int other = 0; other < received.length; other++) {
                incoming.put(at, take(own.mail.get(other).get(own.rank)));
                at += received[other];
            }
        }

        @Override
        public void close() {
            own.openTransfers--;
        }
    }

    private void reduce(double[] values, DoubleBinaryOperator operation) {
        reductions.get(rank).forEach(queue -> queue.add(values.clone()));
        List<double[]> all =
                reductions.stream().map(from -> take(from.get(rank))).toList();
        Arrays.setAll(
                values,
                k -> all.stream()
                        .mapToDouble(theirs -> theirs[k])
                        .reduce(operation)
                        .orElseThrow());
    }

    private static double[] take(BlockingQueue<double[]> queue) {
        try {
            return Objects.requireNonNull(queue.poll(1, TimeUnit.MINUTES), "Another rank has stopped sending");
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<List<BlockingQueue<double[]>>> queues(int size) {
        return Stream.generate(() -> Stream.<BlockingQueue<double[]>>generate(LinkedBlockingQueue::new)
                        .limit(size)
                        .toList())
                .limit(size)
                .toList();
    }
}
