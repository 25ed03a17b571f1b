/** What the user reads on the terminal. */
package org.pointflux.runner.console;
