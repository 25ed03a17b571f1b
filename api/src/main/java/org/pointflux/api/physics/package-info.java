/**
 * Laws, fluxes and boundary conditions.
 *
 * <p>A <em>state</em> is an array of {@link org.pointflux.api.physics.ConservationLaw#stateSize()} numbers. It starts
 * with the conserved variables and any fixed fields. The rest belongs to the law, which keeps there what is worth
 * computing once for each point, such as pressure and sound speed. A <em>normal</em> is a unit vector with one entry
 * for each dimension.
 *
 * <p>The plain methods here are called from several threads at once, for every edge of every stage. They must not
 * change their inputs or keep them, and should not allocate.
 */
package org.pointflux.api.physics;
