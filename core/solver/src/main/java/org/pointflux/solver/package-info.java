/**
 * Marches a conservation law on given operators. {@link org.pointflux.solver.Simulation} is the only entrance.
 *
 * <p>Results have the same bits on any number of threads. The packages below this one are not exported;
 * docs/architecture.md shows the way of the data through them.
 */
package org.pointflux.solver;
