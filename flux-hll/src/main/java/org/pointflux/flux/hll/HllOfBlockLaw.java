package org.pointflux.flux.hll;

import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.BlockLaw;
import org.pointflux.api.physics.Columns;

/** Takes the physical fluxes and wave speeds from a law that brings block methods of its own. */
record HllOfBlockLaw(BlockLaw law, int variables, Columns ofLeft, Columns ofRight) implements BlockFlux {
    HllOfBlockLaw(BlockLaw law, int variables) {
        this(law, variables, Columns.allocate(variables + 2, MOST_EDGES), Columns.allocate(variables + 2, MOST_EDGES));
    }

    @Override
    public void compute(int count, Columns left, Columns right, Columns normals, Columns fluxes) {
        law.flux(count, left, normals, ofLeft);
        law.flux(count, right, normals, ofRight);
        for (int e = 0; e < count; e++) {
            double slowest = Hll.slowest(ofLeft.get(variables, e), ofRight.get(variables, e));
            double fastest = Hll.fastest(ofLeft.get(variables + 1, e), ofRight.get(variables + 1, e));
            double leftWeight = fastest / (fastest - slowest);
            for (int k = 0; k < variables; k++) {
                double dissipation = leftWeight * slowest * (right.get(k, e) - left.get(k, e));
                fluxes.set(k, e, dissipation + leftWeight * ofLeft.get(k, e) + (1 - leftWeight) * ofRight.get(k, e));
            }
            fluxes.set(variables, e, Math.max(-slowest, fastest));
        }
    }
}
