package org.pointflux.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.polygon.Polygons;
import org.pointflux.geometry.polygon.Ring;

/** Makes a shape from closed chains of points. */
public final class Outlines {
    private final List<Ring> rings = new ArrayList<>();

    /** Starts with no chain. */
    public Outlines() {}

    /**
     * Adds a chain, which may run either way round.
     *
     * @param vertices its corners, in the plane
     * @param names the boundary's name for each side, from vertex i to the next
     */
    public void add(List<double[]> vertices, List<String> names) {
        rings.add(Ring.of(
                vertices.stream()
                        .map(vertex -> new Coordinate(vertex[0], vertex[1]))
                        .toList(),
                names::get));
    }

    /**
     * {@return the region inside an odd number of the chains}
     *
     * @throws org.pointflux.api.InputException if they cross
     */
    public Shape build() {
        return new Polygons(Ring.nested(rings));
    }
}
