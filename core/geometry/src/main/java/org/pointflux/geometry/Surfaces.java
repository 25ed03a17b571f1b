package org.pointflux.geometry;

import java.util.List;
import org.pointflux.api.Field;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.solid.Solid;
import org.pointflux.geometry.solid.Surface;
import org.pointflux.geometry.solid.SurfaceRepair;

/** Makes a shape in space from the triangles of its surface. */
public final class Surfaces {
    private final Surface surface;

    /**
     * Merges corners that nearly coincide, and turns all triangles outward.
     *
     * @param triangles the nine coordinates of each
     * @param names the name of the boundary that each lies on
     * @throws org.pointflux.api.InputException if the surface is open, or two of its bodies overlap
     */
    public Surfaces(List<double[]> triangles, List<String> names) {
        surface = SurfaceRepair.of(triangles, names);
    }

    /** {@return the region that the surface encloses} */
    public Shape shape() {
        return new Solid(surface);
    }

    /** {@return the corners of the triangles, with a third of each triangle as their faces} */
    public PointCloud corners() {
        return surface.corners(Field.constant(1), 1);
    }
}
