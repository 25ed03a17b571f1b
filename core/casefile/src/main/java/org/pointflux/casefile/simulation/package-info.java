/** The sections that make a simulation of the operators: states, boundaries, sources, scheme and time. */
package org.pointflux.casefile.simulation;
