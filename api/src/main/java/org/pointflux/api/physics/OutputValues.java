package org.pointflux.api.physics;

/** Turns states into the values of {@link ConservationLaw#outputs()}, without allocating. One thread uses each. */
public final class OutputValues {
    private final ConservationLaw law;
    private final DerivedVariable[] derived;
    private final double[] values;

    /**
     * Prepares for the states of a law.
     *
     * @param law the law
     */
    public OutputValues(ConservationLaw law) {
        this.law = law;
        this.derived = law.derivedVariables().toArray(new DerivedVariable[0]);
        this.values = new double[law.primitives().size() + derived.length];
    }

    /**
     * Reads one state.
     *
     * @param state a complete state, which is used up
     * @return the values, in an array that the next call overwrites
     */
    public double[] of(double[] state) {
        int primitives = values.length - derived.length;
        for (int k = 0; k < derived.length; k++) {
            values[primitives + k] = derived[k].of(state);
        }
        law.toPrimitive(state);
        for (int k = 0; k < primitives; k++) {
            values[k] = state[k];
        }
        return values;
    }
}
