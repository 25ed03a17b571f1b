package org.pointflux.kernel.code;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import jdk.incubator.vector.DoubleVector;
import org.pointflux.api.physics.Columns;
import org.pointflux.kernel.graph.Place;

/**
 * Gets vector code optimised on a thread of its own, while the run goes on with scalar code. Until Java has optimised
 * it, vector code allocates every vector and is a hundred times slower. So it is run on sample rows until it allocates
 * nothing, and is then held against the scalar code. If it never gets there, or differs, it is not used.
 */
public final class Warmup {
    private static final List<Pass> WAITING = new ArrayList<>();
    private static volatile boolean running;

    /**
     * Java profiles a method once it has been called a few hundred times, and optimises it after some thousands. So
     * the first rounds make calls for it to learn from, and the later ones many calls with no rows, which cost nothing.
     */
    private static final int LEARNING_ROUNDS = 8;

    private static final int LEARNING_CALLS = 16;
    private static final int FEW_EMPTY_CALLS = 300;
    private static final int MANY_EMPTY_CALLS = 12_000;

    /** Between rounds, so that the compiler has time to act. */
    private static final long PAUSE_NANOS = 5_000_000;

    /**
     * If Java optimises code before it knows enough of the Vector API's own methods, that code allocates for good. So
     * after this many rounds the code is made afresh, and gets twice as many; up to the second number.
     */
    private static final int FIRST_PATIENCE = 200;

    private static final int LAST_PATIENCE = 3200;

    private final Pass pass;
    private final double[][] arrays;
    private final int[] origins;
    private Pass.Vectors vectors;
    private int rounds;
    private int patience = FIRST_PATIENCE;

    private Warmup(Pass pass) {
        this.pass = pass;
        vectors = pass.makeVectors(Math.min(Columns.ROWS, DoubleVector.SPECIES_PREFERRED.length()));
        int bases = 1 + pass.plan.places().stream().mapToInt(Place::base).max().orElse(0);
        int[] lengths = new int[bases];
        pass.plan
                .places()
                .forEach(place ->
                        lengths[place.base()] = Math.max(lengths[place.base()], place.offset() + Schedule.CHUNK));
        arrays = Arrays.stream(lengths).mapToObj(double[]::new).toArray(double[][]::new);
        origins = new int[bases];
        fill(arrays);
    }

    public static boolean isRunning() {
        return running;
    }

    /** Takes on every pass that has run, waits at most so many seconds for all, and returns whether there were any. */
    public static boolean finishAll(double seconds) {
        long start = System.nanoTime();
        boolean any = Pass.requestAllInUse() || running;
        while (running && 1e-9 * (System.nanoTime() - start) < seconds) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return any;
    }

    static void request(Pass pass) {
        synchronized (WAITING) {
            WAITING.add(pass);
            if (!running) {
                running = true;
                Thread thread = new Thread(Warmup::serve, "pointflux-warmup");
                thread.setDaemon(true);
                thread.start();
            }
        }
    }

    /** Takes all passes in turn, so that the compiler is never idle. */
    private static void serve() {
        List<Warmup> active = new ArrayList<>();
        while (true) {
            List<Pass> arrived;
            synchronized (WAITING) {
                running = !WAITING.isEmpty() || !active.isEmpty();
                if (!running) {
                    return;
                }
                arrived = List.copyOf(WAITING);
                WAITING.clear();
            }
            arrived.forEach(pass -> active.add(new Warmup(pass)));
            active.removeIf(Warmup::finishesInAnotherRound);
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    private boolean finishesInAnotherRound() {
        boolean learning = rounds++ < LEARNING_ROUNDS;
        if (!allocates(learning ? LEARNING_CALLS : 1)) {
            if (agrees()) {
                pass.adopt(vectors);
            }
            return true;
        }
        for (int call = 0; call < (learning ? FEW_EMPTY_CALLS : MANY_EMPTY_CALLS); call++) {
            run(vectors.routine(), arrays, 0);
        }
        if (rounds == patience) {
            vectors = pass.makeVectors(vectors.lanes());
            rounds = 0;
            patience *= 2;
        }
        return patience > LAST_PATIENCE;
    }

    private boolean allocates(int calls) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int call = 0; call < calls; call++) {
            run(vectors.routine(), arrays, (rounds > LEARNING_ROUNDS ? 1 : 4) * vectors.lanes());
        }
        return threads.getCurrentThreadAllocatedBytes() != before;
    }

    private boolean agrees() {
        double[][] expected = Arrays.stream(arrays).map(double[]::clone).toArray(double[][]::new);
        fill(expected);
        fill(arrays);
        run(pass.scalar, expected, Schedule.CHUNK);
        run(vectors.routine(), arrays, Schedule.CHUNK);
        for (Place place : pass.plan.places()) {
            if (place.step() == Place.Step.LANES) {
                gatherLanes(expected[place.base()], place.offset());
                gatherLanes(arrays[place.base()], place.offset());
            }
        }
        return Arrays.deepEquals(expected, arrays);
    }

    /** Scalar code raises only the first lane, so only the greatest of the lanes can be compared. */
    private static void gatherLanes(double[] array, int first) {
        int end = first + Columns.ROWS;
        Arrays.fill(
                array, first, end, 0.0 + Arrays.stream(array, first, end).max().orElseThrow());
    }

    private void fill(double[][] samples) {
        SplittableRandom random = new SplittableRandom(1);
        for (Place place : pass.plan.places()) {
            for (int row = 0; row < Schedule.CHUNK; row++) {
                double sample = place.step() == Place.Step.LANES ? 0 : Samples.next(random, row);
                samples[place.base()][place.offset() + row] = sample;
            }
        }
    }

    private void run(Routine routine, double[][] on, int rows) {
        routine.run(on, origins, origins, origins, 0, rows);
    }
}
