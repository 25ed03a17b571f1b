/** Readers of outline files, and the coordinate reference systems that they name. */
package org.pointflux.geometry.outline;
