package org.pointflux.linear;

/**
 * How an iterative solve ended.
 *
 * @param reached whether the residual fell to the tolerance; if not, the iterations ran out or the method broke down
 * @param iterations the number of iterations that were made
 */
public record Convergence(boolean reached, int iterations) {}
