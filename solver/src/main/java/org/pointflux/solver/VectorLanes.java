package org.pointflux.solver;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Lanes} with the Vector API. */
final class VectorLanes implements Lanes {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    static int width() {
        return LANES.length();
    }

    @Override
    public void spread(
            int count, double[] f, int flux, double[] geometry, int area, double[] sums, int to, double sign) {
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector amount = fromArray(LANES, f, flux + k).mul(fromArray(LANES, geometry, area + k));
            fromArray(LANES, sums, to + k).add(amount.mul(sign)).intoArray(sums, to + k);
        }
    }

    @Override
    public void advance(int count, double[] u, int at, double[] sums, int sum, double[] scale) {
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector change = fromArray(LANES, sums, sum + k).mul(fromArray(LANES, scale, k));
            fromArray(LANES, u, at + k).add(change).intoArray(u, at + k);
        }
    }

    @Override
    public void blend(int count, double[] u, int at, double weight, double[] base, int from) {
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector own = fromArray(LANES, u, at + k);
            own.add(fromArray(LANES, base, from + k).sub(own).mul(weight)).intoArray(u, at + k);
        }
    }
}
