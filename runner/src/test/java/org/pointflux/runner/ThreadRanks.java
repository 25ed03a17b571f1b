package org.pointflux.runner;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.pointflux.api.space.Ranks;

/**
 * Ranks that are threads of this process, so that a divided run needs no new JVMs.
 *
 * @param mail a queue for each sender, receiver and kind of message
 */
record ThreadRanks(int rank, int size, Map<List<Integer>, BlockingQueue<double[]>> mail) implements Ranks {
    private static final int REDUCTION = 0;
    private static final int TRANSFER = 1;

    /** What each rank does. */
    interface Work {
        void run(Ranks ranks) throws IOException;
    }

    /** Does the work on each of some ranks. The first failure ends them all. */
    static void run(int size, Work work) throws InterruptedException, ExecutionException {
        Map<List<Integer>, BlockingQueue<double[]>> mail = new java.util.concurrent.ConcurrentHashMap<>();
        ExecutorService threads = Executors.newFixedThreadPool(size);
        try {
            CompletionService<Ranks> ends = new ExecutorCompletionService<>(threads);
            IntStream.range(0, size)
                    .mapToObj(rank -> new ThreadRanks(rank, size, mail))
                    .forEach(ranks -> ends.submit(() -> {
                        work.run(ranks);
                        return ranks;
                    }));
            for (int ended = 0; ended < size; ended++) {
                ends.take().get();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Override
    public void sum(double... values) {
        reduce(values, Double::sum);
    }

    @Override
    public void max(double... values) {
        reduce(values, Math::max);
    }

    private void reduce(double[] values, DoubleBinaryOperator operation) {
        double[] own = values.clone();
        IntStream.range(0, size).forEach(other -> queue(rank, other, REDUCTION).add(own));
        System.arraycopy(receive(0, REDUCTION), 0, values, 0, values.length);
        for (int other = 1; other < size; other++) {
            double[] theirs = receive(other, REDUCTION);
            Arrays.setAll(values, k -> operation.applyAsDouble(values[k], theirs[k]));
        }
    }

    @Override
    public Transfer transfer(int[] sent, int[] received) {
        DoubleBuffer outgoing = DoubleBuffer.allocate(IntStream.of(sent).sum());
        DoubleBuffer incoming = DoubleBuffer.allocate(IntStream.of(received).sum());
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
                for (int other = 0, at = 0; other < size; at += sent[other++]) {
                    if (sent[other] > 0) {
                        queue(rank, other, TRANSFER).add(Arrays.copyOfRange(outgoing.array(), at, at + sent[other]));
                    }
                }
            }

            @Override
            public void nudge() {}

            @Override
            public void finish() {
                for (int other = 0, at = 0; other < size; at += received[other++]) {
                    if (received[other] > 0) {
                        incoming.put(at, receive(other, TRANSFER));
                    }
                }
            }

            @Override
            public void close() {}
        };
    }

    private double[] receive(int from, int kind) {
        try {
            return queue(from, rank, kind).take();
        } catch (InterruptedException e) {
            throw new IllegalStateException("Another rank has failed.", e);
        }
    }

    private BlockingQueue<double[]> queue(int from, int to, int kind) {
        return mail.computeIfAbsent(List.of(from, to, kind), key -> new LinkedBlockingQueue<>());
    }
}
