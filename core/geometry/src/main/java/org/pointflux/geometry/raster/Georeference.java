package org.pointflux.geometry.raster;

import java.util.Optional;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Projection;

/**
 * Where a domain lies on a map.
 *
 * @param grid the cells of the raster that the map is taken from, if there is one
 */
public record Georeference(Crs crs, CoordinateMapping mapping, Optional<Grid> grid) {
    /** A map without a raster, in a system that the user has named, or else in the domain's own coordinates. */
    public static Georeference of(Domain domain, Optional<Crs> named) {
        if (domain.projection().isEmpty()) {
            if (named.filter(Crs::isGeographic).isPresent()) {
                throw InputException.at(
                        "crs",
                        "crs names a system of longitude and latitude, but the outline is in lengths. Name the system"
                                + " of its coordinates.");
            }
            return new Georeference(named.orElse(Crs.UNSTATED), CoordinateMapping.SAME, Optional.empty());
        }
        Projection earth = domain.projection().get();
        Bounds box = domain.bounds();
        double[] middle = {box.min(0) + box.length(0) / 2, box.min(1) + box.length(1) / 2};
        Crs crs = named.orElse(Crs.WGS84);
        CoordinateMapping mapping = crs.isGeographic()
                ? CoordinateMapping.toDegrees(earth, earth.longitude(middle))
                : CoordinateMapping.toProjected(earth, crs.code().orElseThrow());
        return new Georeference(crs, mapping, Optional.empty());
    }
}
