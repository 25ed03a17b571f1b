/**
 * Loops over the rows of tables, whose bodies are plain Java and are compiled into vector code, with all that they call.
 *
 * <p>A {@link org.pointflux.kernel.Loop} declares its operands and its body. The {@link
 * org.pointflux.kernel.Kernel} traces the body into a graph, writes that as bytecode, and holds the result
 * against the body on sample rows. Compiled or not, a loop gives the same bits.
 */
package org.pointflux.kernel;
