/** Arithmetic on one row of numbers, as a graph without branches. */
package org.pointflux.kernel.graph;
