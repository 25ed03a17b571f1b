package org.pointflux.geometry.layer;

import java.util.List;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.Vector;

/**
 * A boundary that is ready for its layers. Where rows end on it, it has points at their heights.
 *
 * @param boundary its points and faces; a point's spacing is the step of the rows that end there, if any do
 * @param widths the generator's spacing at each of those points
 * @param columns those that stand on it and lead into the domain
 * @param layered the distance to the part of it that has layers
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
record Walls(PointCloud boundary, double[] widths, List<Column> columns, Distance layered) {
    /** The distance from a place to a surface, or a limit if that is less. */
    @FunctionalInterface
    interface Distance {
        double from(Vector place, double limit);
    }
}
