/** The built-in output formats. */
package org.pointflux.output.format;
