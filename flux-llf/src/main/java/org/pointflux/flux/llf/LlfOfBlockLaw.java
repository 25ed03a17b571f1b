package org.pointflux.flux.llf;

import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.BlockLaw;
import org.pointflux.api.physics.Columns;

/** Takes the physical fluxes and wave speeds from a law that brings block methods of its own. */
record LlfOfBlockLaw(BlockLaw law, int variables, Columns ofLeft, Columns ofRight) implements BlockFlux {
    LlfOfBlockLaw(BlockLaw law, int variables) {
        this(law, variables, Columns.allocate(variables + 2, MOST_EDGES), Columns.allocate(variables + 2, MOST_EDGES));
    }

    @Override
    public void compute(int count, Columns left, Columns right, Columns normals, Columns fluxes) {
        law.flux(count, left, normals, ofLeft);
        law.flux(count, right, normals, ofRight);
        for (int e = 0; e < count; e++) {
            double speed = Math.max(waveSpeed(ofLeft, e), waveSpeed(ofRight, e));
            for (int k = 0; k < variables; k++) {
                fluxes.set(
                        k,
                        e,
                        0.5 * (speed * (left.get(k, e) - right.get(k, e)) + ofLeft.get(k, e) + ofRight.get(k, e)));
            }
            fluxes.set(variables, e, speed);
        }
    }

    private double waveSpeed(Columns side, int e) {
        return Math.max(-side.get(variables, e), side.get(variables + 1, e));
    }
}
