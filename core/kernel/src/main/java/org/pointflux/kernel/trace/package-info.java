/**
 * Runs a method's bytecode once, with nodes of a graph for its doubles and with the real objects for all else. Integers,
 * fields, loops over axes and calls all resolve on the way. Where a branch depends on the doubles, both sides are run,
 * and they are joined again by selecting between their values.
 */
package org.pointflux.kernel.trace;
