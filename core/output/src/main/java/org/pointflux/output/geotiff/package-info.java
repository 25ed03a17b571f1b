/** The format that writes the last state as maps for a GIS. */
package org.pointflux.output.geotiff;
