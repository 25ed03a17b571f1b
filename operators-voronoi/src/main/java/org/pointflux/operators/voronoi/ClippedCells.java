package org.pointflux.operators.voronoi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;
import org.pointflux.geometry.ConvexPolygon;
import org.pointflux.geometry.FaceSums;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Vector;

/**
 * Voronoi cells in space. Each is cut from a cube by the planes halfway to its point's neighbours. The boundary is shared
 * among the boundary points alone, and any other point whose cell would reach it is dropped.
 */
final class ClippedCells {
    /** In spacings: half the side of the first cube, and how far beyond a point's wall its cell is first cut off. */
    private static final double CUBE = 1.5;

    private static final double MARGIN = 0.05;

    /** In spacings squared: faces that only round-off has made, and the most by which a cell's faces may fail to close. */
    private static final double SLIVER = 1e-13;

    private static final double LEAK = 1e-7;

    /** For each neighbour with a higher number: that number, the normal, and the way to the centroid. */
    private static final int RECORD = 7;

    private final PointCloud cloud;
    private final PointIndex index;
    private final Skin skin;
    private final Map<Integer, List<Skin.Piece>> walls = new HashMap<>();
    private final double[] volumes;
    private final double[][] records;

    /** The points that may touch a cell of this rank's own. The lower end of an edge measures its face. */
    private final boolean[] touching;

    private ClippedCells(PointCloud cloud, Skin skin, List<List<Skin.Piece>> pieces, Context context) {
        this.cloud = cloud;
        this.skin = skin;
        index = PointIndex.of(cloud, context);
        int[] rim =
                cloud.faces().stream().mapToInt(Face::point).distinct().sorted().toArray();
        IntStream.range(0, rim.length).forEach(k -> walls.put(rim[k], pieces.get(k)));
        volumes = new double[cloud.size()];
        records = new double[cloud.size()][];
        Arrays.fill(records, new double[0]);
        touching = new boolean[cloud.size()];
    }

    static Operators of(Domain domain, PointCloud given, Context context) {
        Skin skin = new Skin(domain);
        BitSet onBoundary = new BitSet();
        given.faces().forEach(face -> onBoundary.set(face.point()));
        PointCloud rim = given.select(onBoundary::get);
        PointIndex rimIndex = PointIndex.of(rim, context);
        PointIndex all = PointIndex.of(given, context);
        List<List<Skin.Piece>> pieces = new ArrayList<>(Collections.nCopies(rim.size(), List.of()));
        boolean[] tooNear = new boolean[given.size()];
        context.forEach(rim.size(), r -> {
            pieces.set(r, skin.pieces(rim, rimIndex, r));
            Vector origin = Vector.of(rim.position(r), 0);
            pieces.get(r)
                    .forEach(piece -> piece.polygon()
                            .corners()
                            .forEach(corner -> all.within(
                                    origin.plus(corner).toArray(), 1.001 * corner.length(), i -> tooNear[i] = true)));
        });
        return new ClippedCells(given.keep(i -> onBoundary.get(i) || !tooNear[i]), skin, pieces, context)
                .operators(context);
    }

    private Operators operators(Context context) {
        context.forRanges(
                cloud.size(),
                (from, to) ->
                        IntStream.range(from, to).filter(cloud.share()::owns).forEach(this::cell));
        int[] copies = IntStream.range(0, cloud.size())
                .filter(i -> touching[i] && !cloud.share().owns(i))
                .toArray();
        context.forEach(copies.length, k -> cell(copies[k]));
        Graph graph = Graph.of(cloud.size(), context, (i, neighbours) -> {
            for (int at = 0; at < records[i].length; at += RECORD) {
                neighbours.accept((int) records[i][at]);
            }
        });
        double[][] normals = new double[3][graph.edges()];
        double[][] offsets = new double[3][graph.edges()];
        for (int i = 0; i < records.length; i++) {
            for (int at = 0; at < records[i].length; at += RECORD) {
                int edge = graph.edge(i, (int) records[i][at]);
                for (int axis = 0; axis < 3; axis++) {
                    normals[axis][edge] = records[i][at + 1 + axis];
                    offsets[axis][edge] = records[i][at + 4 + axis];
                }
            }
        }
        FaceSums faces = new FaceSums();
        walls.forEach((point, pieces) -> pieces.forEach(piece ->
                faces.add(point, piece.polygon().area(), piece.polygon().centroid(), piece.name())));
        return Operators.of(
                Stencil.of(cloud.withFaces(faces.faces()), graph, normals).withOffsets(offsets), volumes);
    }

    /** The cube grows until none of its own sides is left within the domain. */
    private void cell(int point) {
        Around around = new Around(cloud, index, point);
        List<Skin.Piece> pieces = walls.getOrDefault(point, List.of());
        double h = cloud.spacing(point);
        Function<ConvexPolygon, Shadows.Part> inside = pieces.isEmpty() || !around.has(0, Double.MAX_VALUE)
                ? Shadows.Part::of
                : new Shadows(
                        skin,
                        pieces,
                        Vector.of(cloud.position(point), 0),
                        0.4 * around.way(0).length())::inside;
        Vector outward = pieces.stream().map(piece -> piece.polygon().area()).reduce(Vector.ZERO, Vector::plus);
        for (int attempt = 0; attempt < 12; attempt++) {
            Polyhedron cell = new Polyhedron(Math.scalb(CUBE * h, attempt));
            if (attempt == 0 && outward.length() > 0) {
                cell.cut(
                        Polyhedron.NONE,
                        outward.unit(),
                        MARGIN * h
                                + Math.max(
                                        0,
                                        pieces.stream()
                                                .mapToDouble(
                                                        piece -> piece.polygon().reach(outward.unit()))
                                                .max()
                                                .orElse(0)));
            }
            double radius = cell.radius();
            for (int rank = 0; around.has(rank, 2.001 * radius); rank++) {
                Vector way = around.way(rank);
                if (around.point(rank) < point && cell.reaches(way.unit(), 0.4999 * way.length())) {
                    touching[around.point(rank)] = true;
                }
                radius = cell.cut(around.point(rank), way.unit(), 0.5 * way.length()) ? cell.radius() : radius;
            }
            if (cell.sides().stream()
                    .noneMatch(side -> side.neighbour() == Polyhedron.NONE
                            && inside.apply(side.polygon()).area() > LEAK * h * h)) {
                if (measure(point, cell, inside, pieces).plus(outward).length() < LEAK * h * h && volumes[point] > 0) {
                    return;
                }
                break;
            }
        }
        throw new InputException("No cell fits round the point at " + Messages.place(cloud.position(point))
                + ", where a wall or a gap is thinner than the spacing. Refine the cloud there, or use order 1.");
    }

    /** Notes a cell's volume and faces, and returns the sum of their normals. */
    private Vector measure(
            int point, Polyhedron cell, Function<ConvexPolygon, Shadows.Part> inside, List<Skin.Piece> pieces) {
        double volume = pieces.stream()
                .mapToDouble(piece -> piece.polygon().area().dot(piece.polygon().centroid()))
                .sum();
        Vector sum = Vector.ZERO;
        DoubleStream.Builder record = DoubleStream.builder();
        for (Polyhedron.Side side : cell.sides()) {
            Shadows.Part part = inside.apply(side.polygon());
            if (side.neighbour() != Polyhedron.NONE
                    && part.area() > SLIVER * cloud.spacing(point) * cloud.spacing(point)) {
                Vector normal = side.normal().times(part.area());
                volume += part.area() * side.height();
                sum = sum.plus(normal);
                if (side.neighbour() > point) {
                    // The centroid of a sliver that is left of much larger shadows is round-off.
                    Vector centroid = part.area() > LEAK * side.height() * side.height()
                            ? part.moment().times(1 / part.area())
                            : side.normal().times(side.height());
                    record.add(side.neighbour())
                            .add(normal.x())
                            .add(normal.y())
                            .add(normal.z())
                            .add(centroid.x())
                            .add(centroid.y())
                            .add(centroid.z());
                }
            }
        }
        volumes[point] = volume / 3;
        records[point] = record.build().toArray();
        return sum;
    }
}
