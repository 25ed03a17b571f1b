/** The terms of a law's diffusion: gradients, fluxes across edges and the boundary, and the values that boundaries hold. */
package org.pointflux.solver.diffusion;
