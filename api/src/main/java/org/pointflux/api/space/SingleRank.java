package org.pointflux.api.space;

import java.nio.DoubleBuffer;

/** The ranks of a process that works by itself. */
final class SingleRank implements Ranks {
    private record Loop(DoubleBuffer outgoing, DoubleBuffer incoming) implements Transfer {
        @Override
        public void start() {}

        @Override
        public void nudge() {}

        @Override
        public void finish() {}

        @Override
        public void close() {}
    }

    @Override
    public int rank() {
        return 0;
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public void sum(double... values) {}

    @Override
    public void max(double... values) {}

    @Override
    public Transfer transfer(int[] sent, int[] received) {
        DoubleBuffer both = DoubleBuffer.allocate(sent[0]);
        return new Loop(both, both.duplicate());
    }
}
