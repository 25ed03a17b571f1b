package org.pointflux.equations;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.pointflux.api.physics.BlockLaw;
import org.pointflux.api.physics.Columns;

/** Advection and Burgers' equation with the Vector API. */
final class ScalarBlocks implements BlockLaw {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    private final double[] direction;
    private final boolean quadratic;

    ScalarBlocks(double[] direction, boolean quadratic) {
        this.direction = direction;
        this.quadratic = quadratic;
    }

    @Override
    public boolean derive(int count, Columns states) {
        double[] values = states.array();
        int start = states.start(0);
        boolean finite = true;
        for (int k = 0; k < count; k += LANES.length()) {
            finite &= DoubleVector.fromArray(LANES, values, start + k)
                    .abs()
                    .lt(Double.POSITIVE_INFINITY)
                    .allTrue();
        }
        return finite;
    }

    @Override
    public void flux(int count, Columns states, Columns normals, Columns fluxes) {
        double[] n = normals.array();
        double[] out = fluxes.array();
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector u = DoubleVector.fromArray(LANES, states.array(), states.start(0) + k);
            DoubleVector wave =
                    DoubleVector.fromArray(LANES, n, normals.start(0) + k).mul(direction[0]);
            if (direction.length > 1) {
                wave = wave.add(
                        DoubleVector.fromArray(LANES, n, normals.start(1) + k).mul(direction[1]));
            }
            if (direction.length > 2) {
                wave = wave.add(
                        DoubleVector.fromArray(LANES, n, normals.start(2) + k).mul(direction[2]));
            }
            if (quadratic) {
                wave = wave.mul(u);
            }
            wave.mul(u).mul(quadratic ? 0.5 : 1).intoArray(out, fluxes.start(0) + k);
            wave.intoArray(out, fluxes.start(1) + k);
            wave.intoArray(out, fluxes.start(2) + k);
        }
    }

    @Override
    public boolean toSloped(int count, Columns states, Columns sloped) {
        System.arraycopy(states.array(), states.start(0), sloped.array(), sloped.start(0), count);
        return true;
    }

    @Override
    public boolean fromSloped(int count, Columns states) {
        return true;
    }
}
