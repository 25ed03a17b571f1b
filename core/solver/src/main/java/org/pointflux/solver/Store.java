package org.pointflux.solver;

import java.util.Arrays;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.run.Solution;

/** The arrays that all threads share, by slot. Each is longer than the cloud by a vector, for loops with no remainder. */
final class Store {
    /** For each register, its conserved variables and then the fixed fields, which all share. Register 0 is the present. */
    final double[][][] registers;

    /** What flows into each point of the present state. */
    final double[][] inflow;

    /** What turns a point's inflow into its rate of change: one over its volume, or with local steps, over its sum of area times speed. */
    final double[] pace;

    /** What leaves through each face, as of the latest sweep. */
    final double[] outflows;

    /** For each tile, the largest wave speed times area times pace, as of the latest sweep, and its slot. */
    final double[] stiffness;

    final int[] stiffestSlot;

    /** With local steps, each tile's sum of the squares of the present rates of change, and of the state. */
    final double[] squaredRates;

    final double[] squaredStates;

    /** For each tile, whether the latest update left a state that is not admissible. */
    final boolean[] troubled;

    /** 1 for each point whose edges take the low-order flux in the stage under way. */
    final double[] marks;

    /** At second order, for each sloped variable and axis, the limited slopes of the latest state swept. */
    final double[][] slopes;

    final Leeway leeway;

    Store(Problem problem, Layout layout, int registerCount, Solution initial) {
        int length = layout.slots() + Columns.ROWS;
        double[][] present = new double[problem.stored()][length];
        for (int k = 0; k < present.length; k++) {
            for (int slot = 0; slot < layout.slots(); slot++) {
                present[k][slot] = initial.conserved(k, layout.partition.pointAt[slot]);
            }
        }
        registers = new double[registerCount][present.length][];
        for (int register = 0; register < registerCount; register++) {
            for (int k = 0; k < present.length; k++) {
                registers[register][k] = register == 0 || k >= problem.variables() ? present[k] : new double[length];
            }
        }
        inflow = new double[problem.variables()][length];
        marks = new double[length];
        slopes = new double[problem.sloped() ? problem.stored() * problem.dimension() : 0][length];
        leeway = new Leeway(problem, layout.tiles.length);
        pace = new double[length];
        Arrays.setAll(pace, slot -> slot < layout.points() ? 1 / layout.volumes[slot] : 0);
        outflows = new double[problem.cloud().faces().size() * problem.variables()];
        stiffness = new double[layout.tiles.length];
        stiffestSlot = new int[layout.tiles.length];
        squaredRates = new double[layout.tiles.length];
        squaredStates = new double[layout.tiles.length];
        troubled = new boolean[layout.tiles.length];
    }

    /** Copies what a register holds of one point to the start of a state. */
    static void read(double[][] register, int slot, double[] state) {
        for (int k = 0; k < register.length; k++) {
            state[k] = register[k][slot];
        }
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
