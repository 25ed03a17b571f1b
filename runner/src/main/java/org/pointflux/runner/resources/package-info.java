/** The version and the example cases that are packed into the program. */
package org.pointflux.runner.resources;
