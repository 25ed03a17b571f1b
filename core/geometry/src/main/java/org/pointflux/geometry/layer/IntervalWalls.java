package org.pointflux.geometry.layer;

import static org.pointflux.geometry.layer.Surroundings.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;

/** The walls of a line, which are its ends. */
final class IntervalWalls {
    private IntervalWalls() {}

    static Walls of(Surroundings around, Map<Face, Rows> layers) {
        PointCloud cloud = around.cloud;
        PointCloud.Builder boundary = PointCloud.builder(1);
        List<Column> columns = new ArrayList<>();
        for (Face face : cloud.faces()) {
            double[] position = cloud.position(face.point());
            double spacing = cloud.spacing(face.point());
            int point = boundary.add(position, spacing);
            boundary.add(face.at(point));
            Rows rows = layers.get(face);
            if (rows != null) {
                Ray ray = new Ray(vector(face.normal()).times(-1), rows, 1);
                columns.add(new Column(point, vector(position), ray, spacing, Double.POSITIVE_INFINITY, 1));
            }
        }
        return new Walls(
                boundary.build(),
                cloud.faces().stream()
                        .mapToDouble(face -> cloud.spacing(face.point()))
                        .toArray(),
                columns,
                (place, limit) -> columns.stream()
                        .mapToDouble(column -> column.foot().minus(place).length())
                        .reduce(limit, Math::min));
    }
}
