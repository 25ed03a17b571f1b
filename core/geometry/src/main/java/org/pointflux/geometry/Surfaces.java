package org.pointflux.geometry;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pointflux.api.Field;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;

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

    /**
     * Takes a surface as it is. It must be closed, and its triangles must run anticlockwise as seen from outside.
     *
     * @param vertices the distinct corners
     * @param corners the three vertices of each triangle, by their places in that list
     * @param names the name of the boundary that each triangle lies on
     */
    public Surfaces(List<Vector> vertices, int[] corners, List<String> names) {
        surface = new Surface(List.copyOf(vertices), corners.clone(), List.copyOf(names));
    }

    private Surfaces(Surface surface) {
        this.surface = surface;
    }

    /**
     * Merges corners that nearly coincide, and turns all triangles outward, without refusing bodies that overlap.
     *
     * @param triangles the nine coordinates of each
     * @param names the name of the boundary that each lies on
     * @return one surface if its bodies are apart; otherwise each closed shell by itself
     * @throws org.pointflux.api.InputException if the surface is open
     */
    public static List<Surfaces> bodies(List<double[]> triangles, List<String> names) {
        return SurfaceRepair.bodies(triangles, names).stream()
                .map(Surfaces::new)
                .toList();
    }

    /**
     * {@return this surface in another place}
     *
     * @param move maps each corner, and does not mirror
     */
    public Surfaces moved(UnaryOperator<Vector> move) {
        return new Surfaces(surface.vertices.stream().map(move).toList(), surface.corners, surface.names);
    }

    /** {@return the nine coordinates of each triangle, as {@link Shape#facets()} gives them} */
    public List<double[]> facets() {
        return surface.facets();
    }

    /** {@return the region that the surface encloses} */
    public Shape shape() {
        return new Solid(surface);
    }

    /**
     * {@return the region that the surface encloses, for a surface that was cut from several shapes} Its walls along the axes
     * get the points of a grid, and it drops the pockets that the shapes seal off.
     */
    public Shape combinedShape() {
        return new CombinedSolid(surface, List.of());
    }

    /** {@return the corners of the triangles, with a third of each triangle as their faces} */
    public PointCloud corners() {
        return surface.corners(Field.constant(1), 1);
    }

    /**
     * {@return the corners as the boundary points of a curved shape that the triangles approximate}
     *
     * @param spacing the spacing that the points are to report
     * @param volume the curved shape's volume, to which the faces are scaled
     */
    public PointCloud corners(Field spacing, double volume) {
        return surface.corners(spacing, volume / surface.volume());
    }

    /**
     * {@return points with their faces, spread over the surface whatever the size of its triangles}
     *
     * @param spacing the distance between them
     * @param project maps each point onto the curved shape that the triangles approximate
     */
    public PointCloud sample(Field spacing, UnaryOperator<Vector> project) {
        return SurfacePoints.on(surface, spacing, project);
    }
}
