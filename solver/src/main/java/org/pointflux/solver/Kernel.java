package org.pointflux.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.BlockLaw;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;

/** One thread's block methods. Where a law or flux has none, or vectors are not usable, its plain method stands in. */
final class Kernel {
    final Lanes lanes;
    final BlockFlux flux;

    private final ConservationLaw law;
    private final @Nullable BlockLaw blockLaw;
    private final NumericalFlux plainFlux;
    private final int variables;
    private final double[] left;
    private final double[][] lefts;
    private final double[][] rights;
    private final double[][] normals;
    private final double[][] results;

    Kernel(Problem problem, boolean vectors) {
        law = problem.law();
        plainFlux = problem.flux();
        variables = problem.variables();
        left = new double[law.stateSize()];
        lefts = new double[BlockFlux.MOST_EDGES][law.stateSize()];
        rights = new double[BlockFlux.MOST_EDGES][law.stateSize()];
        normals = new double[BlockFlux.MOST_EDGES][law.dimension()];
        results = new double[BlockFlux.MOST_EDGES][variables];
        lanes = vectors ? new VectorLanes() : new ScalarLanes();
        blockLaw = vectors ? law.blocks().orElse(null) : null;
        flux = (vectors ? plainFlux.blocks() : Optional.<BlockFlux>empty()).orElse(this::edgeByEdge);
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
                write(left, sloped, row);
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

    /** Copies column by column, since a loop over the few entries of one state costs more to start than to run. */
    private void edgeByEdge(int count, Columns left, Columns right, Columns normal, Columns fluxes) {
        transpose(count, left, lefts);
        transpose(count, right, rights);
        transpose(count, normal, normals);
        for (int row = 0; row < count; row++) {
            fluxes.set(variables, row, plainFlux.compute(lefts[row], rights[row], normals[row], results[row]));
        }
        double[] target = fluxes.array();
        for (int column = 0; column < variables; column++) {
            int start = fluxes.start(column);
            for (int row = 0; row < count; row++) {
                target[start + row] = results[row][column];
            }
        }
    }

    private static void transpose(int count, Columns table, double[][] rows) {
        double[] source = table.array();
        for (int column = 0; column < rows[0].length; column++) {
            int start = table.start(column);
            for (int row = 0; row < count; row++) {
                rows[row][column] = source[start + row];
            }
        }
    }
}
