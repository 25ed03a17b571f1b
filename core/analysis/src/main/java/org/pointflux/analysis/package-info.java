/**
 * Measures a {@link org.pointflux.api.run.Solution} or a running simulation, with no case file and no output folder.
 *
 * <ul>
 *   <li>{@link org.pointflux.analysis.ErrorNorms}: the distance from an exact solution.
 *   <li>{@link org.pointflux.analysis.WallForces} and {@link org.pointflux.analysis.ForceCoefficients}: forces, and
 *       lift, drag, moment and pressure coefficients for a {@link org.pointflux.analysis.FreeStream}.
 *   <li>{@link org.pointflux.analysis.Sampler}: values at {@link org.pointflux.analysis.Probes} or along a
 *       {@link org.pointflux.analysis.Line}.
 * </ul>
 *
 * <p>Under MPI every rank must make the same calls in the same order, and all get the results for the whole cloud.
 */
package org.pointflux.analysis;
