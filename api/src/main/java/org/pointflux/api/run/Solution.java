package org.pointflux.api.run;

import java.util.List;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.space.Operators;

/** The state of every point at one time. It is immutable, so it can be written out while the run goes on. */
public final class Solution {
    private final Operators operators;
    private final ConservationLaw law;
    private final double time;
    private final double[][] conserved;

    private Solution(Operators operators, ConservationLaw law, double time, double[][] conserved) {
        this.operators = operators;
        this.law = law;
        this.time = time;
        this.conserved = conserved;
    }

    /**
     * Makes a solution from its values. It keeps the arrays, so the caller must not change them afterwards.
     *
     * @param operators the points
     * @param law the law
     * @param time the time
     * @param conserved for each conserved variable, its value at each point
     * @return the solution
     */
    public static Solution of(Operators operators, ConservationLaw law, double time, double[][] conserved) {
        if (conserved.length != law.conserved().size()
                || conserved[0].length != operators.cloud().size()) {
            throw new IllegalArgumentException("Each point needs a value for each of " + law.conserved());
        }
        return new Solution(operators, law, time, conserved.clone());
    }

    /**
     * Makes a solution by evaluating a state on the points.
     *
     * @param operators the points
     * @param law the law
     * @param time the time
     * @param field the state
     * @return the solution
     */
    public static Solution sample(Operators operators, ConservationLaw law, double time, StateField field) {
        double[][] conserved =
                new double[law.conserved().size()][operators.cloud().size()];
        double[] state = new double[law.stateSize()];
        for (int i = 0; i < operators.cloud().size(); i++) {
            field.at(operators.cloud().position(i), time, state);
            for (int k = 0; k < conserved.length; k++) {
                conserved[k][i] = state[k];
            }
        }
        return new Solution(operators, law, time, conserved);
    }

    /** {@return the points and their volumes} */
    public Operators operators() {
        return operators;
    }

    /** {@return the law} */
    public ConservationLaw law() {
        return law;
    }

    /** {@return the time} */
    public double time() {
        return time;
    }

    /**
     * {@return one conserved variable at one point}
     *
     * @param variable its index in {@link ConservationLaw#conserved()}
     * @param point the point's index
     */
    public double conserved(int variable, int point) {
        return conserved[variable][point];
    }

    /**
     * Reads the complete state of a point.
     *
     * @param point the point's index
     * @param state takes the {@link ConservationLaw#stateSize()} numbers
     */
    public void state(int point, double[] state) {
        for (int k = 0; k < conserved.length; k++) {
            state[k] = conserved[k][point];
        }
        law.derive(state);
    }

    /** {@return the names of the variables that output shows: the primitive ones} */
    public List<String> variables() {
        return law.primitives();
    }

    /** {@return for each of {@link #variables()}, a new array with its value at each point} */
    public double[][] values() {
        int points = operators.cloud().size();
        double[][] values = new double[variables().size()][points];
        double[] state = new double[law.stateSize()];
        for (int i = 0; i < points; i++) {
            state(i, state);
            law.toPrimitive(state);
            for (int k = 0; k < values.length; k++) {
                values[k][i] = state[k];
            }
        }
        return values;
    }

    /**
     * {@return a new array with one variable's value at each point}
     *
     * @param variable one of {@link #variables()}
     */
    public double[] values(String variable) {
        int index = variables().indexOf(variable);
        if (index < 0) {
            throw new InputException(Messages.unknown("variable", variable, variables()));
        }
        return values()[index];
    }
}
