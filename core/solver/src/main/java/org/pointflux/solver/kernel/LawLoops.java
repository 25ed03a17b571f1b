package org.pointflux.solver.kernel;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.BlockLaw;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.problem.Problem;

/** One thread's way to apply a law to tables of states: by its block methods where it has them, and else by its plain ones. */
public final class LawLoops {
    private final @Nullable BlockLaw blockLaw;
    private final Completion derivation;
    private final @Nullable Completion fromSloped;
    private final @Nullable ToSloped toSloped;

    /** Takes the stride of all tables. */
    public LawLoops(Problem problem, Kernels kernels, int stride) {
        ConservationLaw law = problem.law();
        int stored = problem.stored();
        blockLaw = kernels.blockMethod(law::blocks).orElse(null);
        Supplier<Completion> completions = () -> new Completion(law, stored, stride);
        derivation = blockLaw == null ? kernels.calling(Kernels.LAW, completions) : completions.get();
        boolean sloped = problem.limiter().isPresent();
        fromSloped = sloped ? kernels.calling(Kernels.LAW, () -> new FromSloped(law, stored, stride)) : null;
        toSloped = sloped ? kernels.calling(Kernels.LAW, () -> new ToSloped(law, stored, stride)) : null;
    }

    /** Completes states from their stored entries, and says whether all are admissible. */
    public boolean derive(int count, Columns states) {
        return blockLaw != null ? blockLaw.derive(count, states) : derivation.apply(count, states);
    }

    /** Finds the variables that are reconstructed; see {@link ConservationLaw#toSloped}. */
    public void toSloped(int count, Columns states, Columns sloped) {
        if (blockLaw == null || !blockLaw.toSloped(count, states, sloped)) {
            Objects.requireNonNull(toSloped).apply(count, states, sloped);
        }
    }

    /** Turns sloped variables into complete states, and says whether all are admissible. */
    public boolean fromSloped(int count, Columns states) {
        return (blockLaw != null && blockLaw.fromSloped(count, states))
                ? blockLaw.derive(count, states)
                : Objects.requireNonNull(fromSloped).apply(count, states);
    }

    private static class Completion extends Loop {
        final ConservationLaw law;
        final Operand state;
        private final Operand trouble = tally(1);
        private final States states;
        private final int stored;

        Completion(ConservationLaw law, int stored, int stride) {
            this.law = law;
            this.stored = stored;
            states = new States(law);
            state = updated(law.stateSize(), stride);
        }

        final boolean apply(int count, Columns table) {
            state.at(table, 0);
            run(count);
            return trouble.takeGreatest(0) <= 0;
        }

        /** Turns the stored entries into conserved variables and fixed fields, if they are not that yet. */
        void convert() {}

        @Override
        protected final void body() {
            Arrays.fill(state.values, stored, state.values.length, 0);
            convert();
            law.derive(state.values);
            trouble.values[0] = states.isAdmissible(state.values) ? 0 : 1;
        }
    }

    private static final class FromSloped extends Completion {
        FromSloped(ConservationLaw law, int stored, int stride) {
            super(law, stored, stride);
        }

        @Override
        void convert() {
            law.fromSloped(state.values);
        }
    }

    private static final class ToSloped extends Loop {
        private final ConservationLaw law;
        private final Operand state;
        private final Operand sloped;

        ToSloped(ConservationLaw law, int stored, int stride) {
            this.law = law;
            state = input(law.stateSize(), stride);
            sloped = output(stored, stride);
        }

        void apply(int count, Columns states, Columns into) {
            state.at(states, 0);
            sloped.at(into, 0);
            run(count);
        }

        @Override
        protected void body() {
            law.toSloped(state.values);
            System.arraycopy(state.values, 0, sloped.values, 0, sloped.values.length);
        }
    }
}
