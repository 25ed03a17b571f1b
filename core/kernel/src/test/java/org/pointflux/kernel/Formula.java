package org.pointflux.kernel;

/** A plain method, as a plugin's author would write it. */
public interface Formula {
    int INPUTS = 4;
    int OUTPUTS = 3;

    void compute(double[] in, double[] out);
}
