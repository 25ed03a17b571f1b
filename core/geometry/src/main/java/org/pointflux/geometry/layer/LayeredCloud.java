package org.pointflux.geometry.layer;

import static org.pointflux.geometry.layer.Surroundings.CLEARANCE;
import static org.pointflux.geometry.layer.Surroundings.vector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Vector;
import org.pointflux.geometry.layer.ColumnGrowth.Node;

/**
 * A cloud with boundary layers: its boundary points, then the columns that stand on them, then the generator's other points that
 * have room. As in a mesh, the spacing of a layer's point is the distance to its nearest neighbour, so nothing takes its thin
 * cell for an accident.
 */
public final class LayeredCloud {
    private final Surroundings around;
    private final Walls walls;
    private final List<Node> nodes;
    private final PointCloud cloud;
    private final double[] widths;

    private LayeredCloud(Surroundings around, Walls walls) {
        this.around = around;
        this.walls = walls;
        ColumnGrowth.Result grown = ColumnGrowth.of(around, walls);
        nodes = grown.nodes();
        PointCloud boundary = walls.boundary();
        PointCloud.Builder points = PointCloud.builder(boundary.dimension());
        DoubleStream.Builder wide = DoubleStream.builder();
        double[] spacings = boundarySpacings();
        for (int i = 0; i < spacings.length; i++) {
            points.add(boundary.position(i), spacings[i]);
            wide.add(walls.widths()[i]);
        }
        boundary.faces().forEach(points::add);
        for (Node node : nodes) {
            points.add(around.coordinates(node.place()), node.thickness());
            wide.add(Math.max(node.column().spacing(), node.thickness()));
        }
        for (int i : uncovered(grown.tops())) {
            points.add(around.cloud.position(i), around.cloud.spacing(i));
            wide.add(around.cloud.spacing(i));
        }
        cloud = points.build();
        widths = wide.build().toArray();
    }

    /** Lays layers into a whole cloud. A face that is in several gets the one with the lowest first row. */
    public static LayeredCloud of(Domain domain, PointCloud cloud, List<WallLayer> layers, Context context) {
        Map<Face, Rows> rows = new HashMap<>();
        for (WallLayer layer : layers) {
            double widest = layer.faces().stream()
                    .mapToDouble(face -> cloud.spacing(face.point()))
                    .reduce(0, Math::max);
            if (layer.first() < widest) {
                Rows own = Rows.geometric(
                        layer.first(),
                        layer.growth(),
                        Surroundings.LONGEST_STEP * widest,
                        domain.bounds().longestSide());
                layer.faces().stream()
                        .filter(face -> layer.first() < cloud.spacing(face.point()))
                        .forEach(face -> rows.merge(face, own, Rows::finer));
            }
        }
        Surroundings around = new Surroundings(domain, cloud, context);
        return new LayeredCloud(
                around,
                switch (cloud.dimension()) {
                    case 1 -> IntervalWalls.of(around, rows);
                    case 2 -> PlaneWalls.of(around, rows);
                    default -> SolidWalls.of(around, rows);
                });
    }

    public PointCloud cloud() {
        return cloud;
    }

    /** How far a point's neighbours lie along its layer, which is far more than its spacing. Elsewhere the two are equal. */
    public double width(int point) {
        return widths[point];
    }

    private double[] boundarySpacings() {
        PointCloud boundary = walls.boundary();
        double[] spacings = IntStream.range(0, boundary.size())
                .mapToDouble(boundary::spacing)
                .toArray();
        if (!nodes.isEmpty()) {
            PointIndex index = around.index(nodes.stream().map(Node::place).toList());
            around.context.forEach(spacings.length, i -> {
                double[] position = boundary.position(i);
                Vector nearest = nodes.get(index.nearest(position, 1)[0]).place();
                spacings[i] =
                        Math.min(spacings[i], nearest.minus(vector(position)).length());
            });
        }
        return spacings;
    }

    /** The generator's interior points that lie neither in a layer nor just above one. */
    private int[] uncovered(List<Node> columnTops) {
        PointCloud given = around.cloud;
        PointCloud boundary = walls.boundary();
        List<Vector> laid = new ArrayList<>(nodes.stream().map(Node::place).toList());
        IntStream.range(0, boundary.size())
                .filter(i -> boundary.spacing(i) < walls.widths()[i])
                .forEach(i -> laid.add(vector(boundary.position(i))));
        boolean[] gone = new boolean[given.size()];
        given.faces().forEach(face -> gone[face.point()] = true);
        if (!laid.isEmpty()) {
            PointIndex layers = around.index(laid);
            PointIndex feet = PointIndex.of(boundary, around.context);
            Map<Integer, List<Node>> tops = columnTops.stream()
                    .collect(Collectors.groupingBy(top -> top.column().point()));
            around.context.forRanges(gone.length, (from, to) -> {
                for (int i = from; i < to; i++) {
                    double[] position = given.position(i);
                    Vector place = vector(position);
                    double clearance = CLEARANCE * given.spacing(i);
                    int point = i;
                    layers.within(position, clearance, found -> gone[point] = true);
                    gone[i] = gone[i]
                            || tops.getOrDefault(feet.nearest(position, 1)[0], List.of()).stream()
                                    .anyMatch(top -> isBelow(place, top, clearance));
                }
            });
        }
        return IntStream.range(0, gone.length).filter(i -> !gone[i]).toArray();
    }

    /** Whether a place lies on a column's side of its wall, and lower than a clearance above its top. */
    private boolean isBelow(Vector place, Node top, double clearance) {
        Column column = top.column();
        double height = top.height() + clearance;
        return place.minus(column.foot()).dot(column.ray().direction()) > 0
                && walls.layered().from(place, height) < height;
    }
}
