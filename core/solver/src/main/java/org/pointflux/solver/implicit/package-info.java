/** The steady equations as an implicit method sees them: their linearisation, and trial states. */
package org.pointflux.solver.implicit;
