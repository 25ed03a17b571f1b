/** Rasters: reading ESRI ASCII grids and GeoTIFFs, placing them on a domain, averaging them, and writing GeoTIFFs. */
package org.pointflux.geometry.raster;
