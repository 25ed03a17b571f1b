/** The commands. Only this package and {@code console} print, and only {@link org.pointflux.runner.Main} exits. */
package org.pointflux.runner;
