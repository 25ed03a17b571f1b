/**
 * The arithmetic of case files. Boundary values are computed inside the time step, on several threads, so an
 * expression must not allocate or keep state; the expression libraries do both.
 */
package org.pointflux.casefile.expression;
