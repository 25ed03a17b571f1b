/** Arithmetic on vectors that the solvers share. */
package org.pointflux.linear.dense;
