/** Kwan and Chan's experiments, as one study of the case files in {@code examples/paper}. */
package org.pointflux.study.paper;
