package org.pointflux.geometry.raster;

import java.util.Optional;

/**
 * Where a domain lies on a map.
 *
 * @param grid the cells of the raster that the map is taken from, if there is one
 */
public record Georeference(Crs crs, CoordinateMapping mapping, Optional<Grid> grid) {}
