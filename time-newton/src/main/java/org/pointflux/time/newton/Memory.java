package org.pointflux.time.newton;

import java.util.Map;

/** What {@link PseudoTransientContinuation} keeps from step to step. Checkpoints hold it, so the names and the phases' order must stay. */
final class Memory {
    enum Entry {
        CFL,

        /** The share of the first-order Jacobian in the matrix. */
        BLEND,

        /** The residual at the latest step that made progress, and the steps since. */
        BEST,
        IDLE
    }

    enum Phase {
        /** Without slopes, shocks find their places in few and cheap steps. */
        FIRST_ORDER,
        SECOND_ORDER,

        /** The march has stalled, and slopes have been damped where the residual was greatest. */
        DAMPED,

        /** That damping has been undone, since it may have been needed only on the way. Any more of it stays. */
        LAST_TRY
    }

    private static final String PHASE = "PHASE";

    private final Map<String, Double> numbers;

    Memory(Map<String, Double> numbers) {
        this.numbers = numbers;
    }

    double get(Entry entry) {
        return numbers.getOrDefault(entry.name(), 0.0);
    }

    void set(Entry entry, double value) {
        numbers.put(entry.name(), value);
    }

    Phase phase() {
        return Phase.values()[numbers.getOrDefault(PHASE, 0.0).intValue()];
    }

    @SuppressWarnings("EnumOrdinal") // A checkpoint holds numbers.
    void setPhase(Phase phase) {
        numbers.put(PHASE, (double) phase.ordinal());
    }
}
