/** Keeps small and thin cells from setting the time step, for any operators in any dimension. */
package org.pointflux.solver.cells;
