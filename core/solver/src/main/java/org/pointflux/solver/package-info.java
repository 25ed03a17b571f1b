/**
 * Marches a conservation law on given operators. {@link org.pointflux.solver.Simulation} is the only entrance.
 *
 * <p>The cloud is cut into tiles that fit a core's cache, in a way that does not depend on the thread count. For each
 * stage a thread copies a tile and its halo into scratch columns, computes the edges in blocks, adds the boundary
 * faces, and writes the new state of the tile's own points. An edge between two tiles is computed by both, from the
 * same numbers. So threads share no sums, and the result is the same to the bit for any number of them.
 */
package org.pointflux.solver;
