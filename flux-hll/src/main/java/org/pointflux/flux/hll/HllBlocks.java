package org.pointflux.flux.hll;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.BlockLaw;
import org.pointflux.api.physics.Columns;

/** {@link Hll} with the Vector API, from the block methods of any law. */
final class HllBlocks implements BlockFlux {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    private final BlockLaw law;
    private final int variables;
    private final Columns ofLeft;
    private final Columns ofRight;
    private final double[] shares = new double[MOST_EDGES];
    private final double[] damping = new double[MOST_EDGES];

    HllBlocks(BlockLaw law, int variables) {
        this.law = law;
        this.variables = variables;
        this.ofLeft = Columns.allocate(variables + 2, MOST_EDGES);
        this.ofRight = Columns.allocate(variables + 2, MOST_EDGES);
    }

    @Override
    public void compute(int count, Columns left, Columns right, Columns normals, Columns fluxes) {
        law.flux(count, left, normals, ofLeft);
        law.flux(count, right, normals, ofRight);
        weigh(count, fluxes);
        for (int variable = 0; variable < variables; variable++) {
            combine(count, variable, left, right, fluxes);
        }
    }

    private void weigh(int count, Columns fluxes) {
        double[] l = ofLeft.array();
        double[] r = ofRight.array();
        int low = ofLeft.start(variables);
        int high = ofLeft.start(variables + 1);
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector slowest = fromArray(LANES, l, low + k)
                    .min(fromArray(LANES, r, low + k))
                    .min(-Hll.TINY);
            DoubleVector fastest = fromArray(LANES, l, high + k)
                    .max(fromArray(LANES, r, high + k))
                    .max(Hll.TINY);
            DoubleVector share = fastest.div(fastest.sub(slowest));
            share.intoArray(shares, k);
            share.mul(slowest).intoArray(damping, k);
            slowest.neg().max(fastest).intoArray(fluxes.array(), fluxes.start(variables) + k);
        }
    }

    private void combine(int count, int variable, Columns left, Columns right, Columns fluxes) {
        int physical = ofLeft.start(variable);
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector jump = fromArray(LANES, right.array(), right.start(variable) + k)
                    .sub(fromArray(LANES, left.array(), left.start(variable) + k));
            DoubleVector share = fromArray(LANES, shares, k);
            jump.mul(fromArray(LANES, damping, k))
                    .add(share.mul(fromArray(LANES, ofLeft.array(), physical + k)))
                    .add(share.neg().add(1).mul(fromArray(LANES, ofRight.array(), physical + k)))
                    .intoArray(fluxes.array(), fluxes.start(variable) + k);
        }
    }
}
