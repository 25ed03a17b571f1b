/**
 * Iterative solvers for large sparse linear systems, on threads and across ranks. A Krylov method sees only a
 * {@link org.pointflux.linear.LinearOperator} and a {@link org.pointflux.linear.Preconditioner}.
 *
 * <pre>{@code
 * try (GraphLaplacian matrix = GraphLaplacian.of(cloud.share(), graph, context);
 *         Multigrid multigrid = new Multigrid(matrix, context)) {
 *     double[] x = new double[matrix.size()];
 *     Convergence result = new ConjugateGradients(matrix, multigrid, context).solve(b, x, 1e-10, 100);
 * }
 * }</pre>
 *
 * <p>Under MPI the unknowns are divided as a {@link org.pointflux.api.space.Share} says. A vector has an entry for every
 * unknown that a rank holds, both its own and the copies of other ranks'. Every rank must make the same calls in the same
 * order. The results have the same bits for any number of threads, but not for any number of ranks.
 */
package org.pointflux.linear;
