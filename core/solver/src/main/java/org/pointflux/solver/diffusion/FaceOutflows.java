package org.pointflux.solver.diffusion;

import org.pointflux.solver.layout.TileFace;

/** Takes note of the diffusive flux through boundary faces. */
public interface FaceOutflows {
    /** Adds to what leaves through a face, or through the face that a piece belongs to. */
    void addDiffusive(TileFace face, int variable, double outflow);
}
