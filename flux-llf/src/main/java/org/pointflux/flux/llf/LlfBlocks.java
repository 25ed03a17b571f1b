package org.pointflux.flux.llf;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.BlockLaw;
import org.pointflux.api.physics.Columns;

/** {@link Llf} with the Vector API, from the block methods of any law. */
final class LlfBlocks implements BlockFlux {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    private final BlockLaw law;
    private final int variables;
    private final Columns ofLeft;
    private final Columns ofRight;

    LlfBlocks(BlockLaw law, int variables) {
        this.law = law;
        this.variables = variables;
        this.ofLeft = Columns.allocate(variables + 2, MOST_EDGES);
        this.ofRight = Columns.allocate(variables + 2, MOST_EDGES);
    }

    @Override
    public void compute(int count, Columns left, Columns right, Columns normals, Columns fluxes) {
        law.flux(count, left, normals, ofLeft);
        law.flux(count, right, normals, ofRight);
        speeds(count, fluxes);
        for (int variable = 0; variable < variables; variable++) {
            blend(count, variable, left, right, fluxes);
        }
    }

    private void speeds(int count, Columns fluxes) {
        double[] l = ofLeft.array();
        double[] r = ofRight.array();
        int slowest = ofLeft.start(variables);
        int fastest = ofLeft.start(variables + 1);
        int speed = fluxes.start(variables);
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector backward = fromArray(LANES, l, slowest + k).min(fromArray(LANES, r, slowest + k));
            DoubleVector forward = fromArray(LANES, l, fastest + k).max(fromArray(LANES, r, fastest + k));
            forward.max(backward.neg()).intoArray(fluxes.array(), speed + k);
        }
    }

    private void blend(int count, int variable, Columns left, Columns right, Columns fluxes) {
        int physical = ofLeft.start(variable);
        int l = left.start(variable);
        int r = right.start(variable);
        int speed = fluxes.start(variables);
        int out = fluxes.start(variable);
        double[] f = fluxes.array();
        for (int k = 0; k < count; k += LANES.length()) {
            fromArray(LANES, left.array(), l + k)
                    .sub(fromArray(LANES, right.array(), r + k))
                    .mul(fromArray(LANES, f, speed + k))
                    .add(fromArray(LANES, ofLeft.array(), physical + k))
                    .add(fromArray(LANES, ofRight.array(), physical + k))
                    .mul(0.5)
                    .intoArray(f, out + k);
        }
    }
}
