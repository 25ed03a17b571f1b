package org.pointflux.geometry.layer;

import java.util.List;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;

/**
 * The rows of points that a wall is to get.
 *
 * @param faces the wall, as faces of the cloud that the rows are laid into
 * @param first the height of the first row
 * @param growth the ratio of each step between rows to the one below it, at least 1
 */
public record WallLayer(List<Face> faces, double first, double growth) {
    /** Roughly how many points the rows will add to the cloud. It takes no memory, however many they are. */
    public double estimatePoints(Domain domain, PointCloud cloud) {
        double size = domain.bounds().longestSide();
        double area = 0;
        double feet = 0;
        double points = 0;
        for (Face face : faces) {
            double spacing = cloud.spacing(face.point());
            double columns = face.weight() / Math.pow(spacing, cloud.dimension() - 1.0);
            area += face.weight();
            feet += columns;
            points += columns * Rows.count(first, growth, spacing, size);
        }
        // Rows that hardly grow end when they have filled the domain.
        return faces.isEmpty() ? 0 : Math.min(points, feet * domain.volume() / (area * first));
    }
}
