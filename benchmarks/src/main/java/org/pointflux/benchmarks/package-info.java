/** Each comparison starts whole processes, ours and a peer's in turn, and reports the ratio of their costs. */
package org.pointflux.benchmarks;
