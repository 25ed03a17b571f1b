package org.pointflux.solver;

import org.pointflux.api.physics.Columns;

/** The arrays that all threads share, by slot. Each is longer than the cloud by a vector, for loops with no remainder. */
final class Store {
    /** For each register and conserved variable; register 0 holds the present state. */
    final double[][][] registers;

    /** What flows into each point of the present state, and then its sum of area times wave speed. */
    final double[][] inflow;

    /** What leaves through each face, as of the latest sweep. */
    final double[] outflows;

    /** For each tile, the largest wave speed times area over volume, as of the latest sweep, and its slot. */
    final double[] stiffness;

    final int[] stiffestSlot;

    /** For each tile, whether the latest update left a state that is not admissible. */
    final boolean[] troubled;

    Store(Problem problem, Layout layout, int registerCount) {
        int length = layout.points() + Columns.ROWS;
        registers = new double[registerCount][problem.variables()][length];
        inflow = new double[problem.variables() + 1][length];
        outflows = new double[problem.cloud().faces().size() * problem.variables()];
        stiffness = new double[layout.tiles.length];
        stiffestSlot = new int[layout.tiles.length];
        troubled = new boolean[layout.tiles.length];
    }

    double[][] present() {
        return registers[0];
    }

    void makePresent(int register) {
        double[][] old = registers[0];
        registers[0] = registers[register];
        registers[register] = old;
    }
}
