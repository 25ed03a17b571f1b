/** Binds the sections of a case to working components. No other package knows Guice. */
package org.pointflux.runner.wiring;
