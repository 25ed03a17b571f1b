/** The innermost loops over columns of numbers, with and without the Vector API. They know nothing of tiles or steps. */
package org.pointflux.solver.kernel;
