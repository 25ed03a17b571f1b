package org.pointflux.kernel;

/**
 * When compiled loops change from scalar to vector code. Java takes a few tenths of a second of one core to optimise
 * each vector loop, which a short run would never win back. Both kinds of code give the same bits.
 */
public enum Vectorization {
    NEVER(0),

    /** For a small problem: once a loop has spent about as long in scalar code as optimising it would take. */
    WHEN_IT_HAS_PAID(1),

    /** For a large problem, whose run will not be short: as soon as a loop turns out to be a busy one. */
    SOON(128);

    /** How many times each row of scalar code counts. */
    final int eagerness;

    Vectorization(int eagerness) {
        this.eagerness = eagerness;
    }
}
