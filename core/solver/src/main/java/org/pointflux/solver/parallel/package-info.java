/** Work that is divided: a cloud among MPI ranks, and a pass over its tiles among threads. */
package org.pointflux.solver.parallel;
