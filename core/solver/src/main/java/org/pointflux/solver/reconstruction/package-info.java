/**
 * From the states at the points to those at the faces. At second order that takes three parts: gradients ({@code
 * Gradients}), their limiting ({@code LimiterLoop}, {@code Flattening} and {@code BoundaryLimiter}), and the way along them to the faces ({@code LinearFaceStates}).
 * A gradient that has been limited is called a slope.
 */
package org.pointflux.solver.reconstruction;
