/**
 * The right-hand side {@code R} of {@code V du/dt = R(u, t)}: the fluxes through edges and boundary faces, and the
 * sources. Nothing here knows of time steps, or changes a state.
 */
package org.pointflux.solver.residual;
