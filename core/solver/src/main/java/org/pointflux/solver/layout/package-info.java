/**
 * Where the numbers lie in memory.
 *
 * <p>A rank's points are cut into <em>tiles</em> that fit a core's cache, in a way that does not depend on the thread
 * count. A point's <em>slot</em> is its place in the arrays that all threads share, which hold tile after tile and then
 * the halo of other ranks' points. A thread copies a tile and its neighbours into the <em>rows</em> of its own buffer,
 * and works there. An edge between two tiles is computed by both, from the same numbers, so threads share no sums.
 */
package org.pointflux.solver.layout;
