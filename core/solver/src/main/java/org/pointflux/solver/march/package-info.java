/** Ways to advance a state by its residual, in time or toward a steady state, and what watches over them. */
package org.pointflux.solver.march;
