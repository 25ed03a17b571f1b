package org.pointflux.mpi;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.pointflux.api.run.Job;
import org.pointflux.api.space.Ranks;

/**
 * A job under MPI. A rank that fails sends the others a notice, which they look for whenever they wait. All then meet
 * on a second communicator, which no half-done exchange can block, and agree on one ending.
 */
final class MpiJob implements Job {
    private static final int FUNNELED = 1;

    /** A library may wait for ever to finalize with messages under way. After this long the process halts. */
    private static final long FINALIZE_MILLISECONDS = 5000;

    private final Communicator work;
    private final Communicator last;
    private int status;

    MpiJob(MpiLibrary library) {
        try (Memory answer = new Memory(Long.BYTES)) {
            MpiFunctions.initThread(0, 0, FUNNELED, Pointer.nativeValue(answer));
            answer.clear();
            MpiFunctions.commDup(library.world(), Pointer.nativeValue(answer));
            work = new Communicator(library, library.world());
            last = new Communicator(library, answer.getLong(0));
        }
    }

    @Override
    public Ranks ranks() {
        return work;
    }

    @Override
    public Ending agree(Ending own) {
        boolean failed = own.status() != 0 && !work.wasStopped();
        if (failed) {
            work.announceFailure();
        }
        double[] first = {failed ? last.size() - last.rank() : 0};
        last.max(first);
        if (first[0] == 0) {
            return own;
        }
        List<String> report = last.gather(
                last.size() - last.rank() == first[0] ? List.of("" + own.status(), own.message()) : List.of());
        status = Integer.parseInt(report.get(0));
        return new Ending(status, report.get(1));
    }

    @Override
    public void close() {
        // No rank may end, and have the launcher kill the rest, before the first has printed the message.
        last.barrier();
        if (status != 0) {
            Thread watch = new Thread(() -> {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FINALIZE_MILLISECONDS));
                Runtime.getRuntime().halt(status);
            });
            watch.setDaemon(true);
            watch.start();
        }
        MpiFunctions.end();
    }
}
