/** Cuts a graph into passes over the rows, writes each as scalar and as vector bytecode, and runs them. */
package org.pointflux.kernel.code;
