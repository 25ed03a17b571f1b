package org.pointflux.mpi;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.pointflux.api.SimulationException;
import org.pointflux.api.space.Ranks;

/**
 * The ranks of an MPI communicator. Nothing blocks in the library, so that a wait can look for another rank's failure
 * notice.
 */
final class Communicator implements Ranks {
    private static final int DATA = 1;
    private static final int FAILURE = 2;

    /** The most numbers in one reduction. */
    private static final int CHUNK = 1 << 15;

    /** A wait spins this long, then yields its core to other ranks, and at last sleeps between its looks. */
    private static final long SPIN_NANOS = 20_000;

    private static final long YIELD_NANOS = 20_000_000;
    private static final long SLEEP_NANOS = 200_000;

    private final MpiLibrary library;
    private final long handle;
    private final int rank;
    private final int size;

    /** A flag, a request, and room for a status. */
    private final Memory scratch = new Memory(256);

    private final long flag = Pointer.nativeValue(scratch);
    private final long request = flag + Long.BYTES;
    private final long status = request + Long.BYTES;
    private final Memory reduced = new Memory(Double.BYTES * CHUNK);

    /** The transfers in flight. The library may still write to their memory, so it must outlive a failed caller. */
    private final Set<Batch> inFlight = Collections.newSetFromMap(new IdentityHashMap<>());

    private boolean stopped;

    Communicator(MpiLibrary library, long handle) {
        this.library = library;
        this.handle = handle;
        MpiFunctions.commRank(handle, flag);
        rank = scratch.getInt(0);
        MpiFunctions.commSize(handle, flag);
        size = scratch.getInt(0);
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void sum(double... values) {
        reduce(values, library.sum());
    }

    @Override
    public void max(double... values) {
        reduce(values, library.max());
    }

    @Override
    public Transfer transfer(int[] sent, int[] received) {
        return new Batch(sent, received);
    }

    /** Whether a wait has been cut short by another rank's failure. */
    boolean wasStopped() {
        return stopped;
    }

    void announceFailure() {
        // A rank that failed earlier has already told all the others.
        if (hasFailureNotice()) {
            return;
        }
        for (int other = 0; other < size; other++) {
            if (other != rank) {
                MpiFunctions.isend(flag, 0, library.doubles(), other, FAILURE, handle, status);
            }
        }
    }

    private void reduce(double[] values, long operation) {
        for (int from = 0; from < values.length; from += CHUNK) {
            int count = Math.min(CHUNK, values.length - from);
            reduced.write(0, values, from, count);
            MpiFunctions.iallreduce(
                    library.inPlace(),
                    Pointer.nativeValue(reduced),
                    count,
                    library.doubles(),
                    operation,
                    handle,
                    request);
            await(request);
            reduced.read(0, values, from, count);
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // with more ranks than cores, the one waited for may need this core
    private void await(long pending) {
        for (long since = System.nanoTime(); !isDone(pending); ) {
            long waited = System.nanoTime() - since;
            if (waited > YIELD_NANOS) {
                stopped = hasFailureNotice();
                if (stopped) {
                    throw new SimulationException("Another rank has failed.");
                }
                LockSupport.parkNanos(SLEEP_NANOS);
            } else if (waited > SPIN_NANOS) {
                Thread.yield();
            }
        }
    }

    private boolean isDone(long pending) {
        MpiFunctions.test(pending, flag, status);
        return scratch.getInt(0) != 0;
    }

    private boolean hasFailureNotice() {
        MpiFunctions.iprobe(library.anySource(), FAILURE, handle, flag, status);
        return scratch.getInt(0) != 0;
    }

    private final class Batch implements Transfer {
        private final int[] sent;
        private final int[] received;
        private final Memory memory;
        private final DoubleBuffer outgoing;
        private final DoubleBuffer incoming;
        private final long requests;
        private int started;
        private int done;

        /** The memory holds what goes, what comes, and the requests. */
        Batch(int[] sent, int[] received) {
            this.sent = sent;
            this.received = received;
            long out = Double.BYTES * Arrays.stream(sent).asLongStream().sum();
            long in = Double.BYTES * Arrays.stream(received).asLongStream().sum();
            memory = new Memory(out + in + 2L * Long.BYTES * size);
            outgoing = memory.getByteBuffer(0, out).asDoubleBuffer();
            incoming = memory.getByteBuffer(out, in).asDoubleBuffer();
            requests = Pointer.nativeValue(memory) + out + in;
        }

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
            inFlight.add(this);
            started = 0;
            done = 0;
            long from = Pointer.nativeValue(memory);
            long to = from + (long) Double.BYTES * outgoing.capacity();
            for (int other = 0; other < size; other++) {
                if (received[other] > 0) {
                    MpiFunctions.irecv(to, received[other], library.doubles(), other, DATA, handle, request(started++));
                }
                if (sent[other] > 0) {
                    MpiFunctions.isend(from, sent[other], library.doubles(), other, DATA, handle, request(started++));
                }
                to += (long) Double.BYTES * received[other];
                from += (long) Double.BYTES * sent[other];
            }
        }

        @Override
        public void nudge() {
            while (done < started && isDone(request(done))) {
                done++;
            }
        }

        @Override
        public void finish() {
            for (; done < started; done++) {
                await(request(done));
            }
            inFlight.remove(this);
        }

        @Override
        public void close() {
            if (!inFlight.contains(this)) {
                memory.close();
            }
        }

        private long request(int number) {
            return requests + (long) Long.BYTES * number;
        }
    }
}
