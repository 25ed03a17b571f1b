/** A simulation's compiled loops, and those that apply a law to tables of states. They know nothing of tiles or steps. */
package org.pointflux.solver.kernel;
