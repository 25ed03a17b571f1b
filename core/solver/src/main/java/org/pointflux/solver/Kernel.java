package org.pointflux.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.BlockLaw;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;

/** One thread's block methods. Where a law or flux has none, or vectors are not usable, its plain method stands in. */
final class Kernel {
    final Lanes lanes;
    final BlockFlux flux;

    private final ConservationLaw law;
    private final @Nullable BlockLaw blockLaw;

    private final int variables;
    private final int stored;
    private final double[] left;

    Kernel(Problem problem, boolean vectors) {
        law = problem.law();

        variables = problem.variables();
        stored = problem.stored();
        left = new double[law.stateSize()];

        lanes = vectors ? new VectorLanes() : new ScalarLanes();
        blockLaw = vectors ? law.blocks().orElse(null) : null;
        flux = (vectors ? problem.flux().blocks() : Optional.<BlockFlux>empty())
                .orElseGet(() -> new PlainFlux(problem));
    }

    static int padded(int count) {
        return (count + Columns.ROWS - 1) / Columns.ROWS * Columns.ROWS;
    }

    static void read(Columns table, int row, double[] values) {
        for (int column = 0; column < values.length; column++) {
            values[column] = table.get(column, row);
        }
    }

    static void write(double[] values, Columns table, int row) {
        for (int column = 0; column < values.length; column++) {
            table.set(column, row, values[column]);
        }
    }

    /** Completes the states, and says whether all are admissible. */
    boolean derive(int count, Columns states) {
        if (blockLaw != null) {
            return blockLaw.derive(count, states);
        }
        boolean admissible = true;
        for (int row = 0; row < count; row++) {
            read(states, row, left);
            law.derive(left);
            write(left, states, row);
            admissible &= isAdmissible(left);
        }
        return admissible;
    }

    void toSloped(int count, Columns states, Columns sloped) {
        if (blockLaw == null || !blockLaw.toSloped(count, states, sloped)) {
            for (int row = 0; row < count; row++) {
                read(states, row, left);
                law.toSloped(left);
                for (int k = 0; k < stored; k++) {
                    sloped.set(k, row, left[k]);
                }
            }
        }
    }

    /** Turns sloped variables into complete states, and says whether all are admissible. */
    boolean fromSloped(int count, Columns states) {
        if (blockLaw == null || !blockLaw.fromSloped(count, states)) {
            for (int row = 0; row < count; row++) {
                read(states, row, left);
                law.fromSloped(left);
                write(left, states, row);
            }
        }
        return derive(count, states);
    }

    boolean isAdmissible(double[] state) {
        for (int k = 0; k < variables; k++) {
            if (!Double.isFinite(state[k])) {
                return false;
            }
        }
        return law.violation(state) == ConservationLaw.ADMISSIBLE;
    }
}
