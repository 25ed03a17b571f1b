/** What is to be solved: the operators, the law, the scheme and the boundary conditions. Nothing here changes in a run. */
package org.pointflux.solver.problem;
