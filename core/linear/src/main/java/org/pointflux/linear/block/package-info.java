/**
 * Unsymmetric systems with several unknowns at each point, as an implicit marcher solves them: GMRES, and a multigrid
 * preconditioner. A vector holds the unknowns of one row after another. All results have the same bits on any number
 * of threads.
 */
package org.pointflux.linear.block;
