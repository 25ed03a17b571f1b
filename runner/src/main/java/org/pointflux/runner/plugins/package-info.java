/** Loads components from jars that the command line names. Nothing here reads a case file, so no case can load code. */
package org.pointflux.runner.plugins;
