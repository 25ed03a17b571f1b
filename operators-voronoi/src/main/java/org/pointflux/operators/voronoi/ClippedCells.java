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
 * Voronoi cells in space. Each is cut from a cube by the planes halfway to its point's neighbours. The boundary is divided
 * among the boundary points alone, and any other point whose cell would reach it is dropped.
 */
final class ClippedCells {
    /** Half the side of the first cube, in spacings. */
    private static final double FIRST_HALF_SIDE = 1.5;

    /** How far beyond its wall, in spacings, a boundary point's cell is cut off in the first attempt. */
    private static final double MARGIN = 0.05;

    /** Faces smaller than this, in spacings squared, come from round-off. */
    private static final double SLIVER = 1e-13;

    /** The most by which a cell's faces may fail to close, in spacings squared. */
    private static final double CLOSURE_TOLERANCE = 1e-7;

    /** A point records seven numbers for each neighbour of higher index: that index, the face's normal, and its centroid. */
    private static final int RECORD_LENGTH = 7;

    private final PointCloud cloud;
    private final PointIndex index;
    private final BoundarySurface surface;
    private final Map<Integer, List<BoundarySurface.Piece>> walls = new HashMap<>();
    private final double[] volumes;
    private final double[][] records;

    /** The points that may touch a cell of this rank's own. The lower end of an edge measures its face. */
    private final boolean[] touching;

    private ClippedCells(
            PointCloud cloud, BoundarySurface surface, List<List<BoundarySurface.Piece>> pieces, Context context) {
        this.cloud = cloud;
        this.surface = surface;
        index = PointIndex.of(cloud, context);
        int[] boundary =
                cloud.faces().stream().mapToInt(Face::point).distinct().sorted().toArray();
        IntStream.range(0, boundary.length).forEach(k -> walls.put(boundary[k], pieces.get(k)));
        volumes = new double[cloud.size()];
        records = new double[cloud.size()][];
        Arrays.fill(records, new double[0]);
        touching = new boolean[cloud.size()];
    }

    static Operators of(Domain domain, PointCloud given, Context context) {
        BoundarySurface surface = new BoundarySurface(domain);
        BitSet onBoundary = new BitSet();
        given.faces().forEach(face -> onBoundary.set(face.point()));
        PointCloud boundary = given.select(onBoundary::get);
        PointIndex boundaryIndex = PointIndex.of(boundary, context);
        PointIndex all = PointIndex.of(given, context);
        List<List<BoundarySurface.Piece>> pieces = new ArrayList<>(Collections.nCopies(boundary.size(), List.of()));
        boolean[] tooNear = new boolean[given.size()];
        context.forEach(boundary.size(), r -> {
            pieces.set(r, surface.pieces(boundary, boundaryIndex, r));
            Vector origin = Vector.of(boundary.position(r), 0);
            pieces.get(r)
                    .forEach(piece -> piece.polygon()
                            .corners()
                            .forEach(corner -> all.within(
                                    origin.plus(corner).toArray(), 1.001 * corner.length(), i -> tooNear[i] = true)));
        });
        return new ClippedCells(given.keep(i -> onBoundary.get(i) || !tooNear[i]), surface, pieces, context)
                .operators(context);
    }

    private Operators operators(Context context) {
        context.forRanges(
                cloud.size(),
                (from, to) ->
                        IntStream.range(from, to).filter(cloud.share()::owns).forEach(this::buildCell));
        int[] copies = IntStream.range(0, cloud.size())
                .filter(i -> touching[i] && !cloud.share().owns(i))
                .toArray();
        context.forEach(copies.length, k -> buildCell(copies[k]));
        Graph graph = Graph.of(cloud.size(), context, (i, neighbours) -> {
            for (int at = 0; at < records[i].length; at += RECORD_LENGTH) {
                neighbours.accept((int) records[i][at]);
            }
        });
        double[][] normals = new double[3][graph.edges()];
        double[][] offsets = new double[3][graph.edges()];
        for (int i = 0; i < records.length; i++) {
            for (int at = 0; at < records[i].length; at += RECORD_LENGTH) {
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

    /** Makes and measures a point's cell. The first cube is doubled until none of its sides is left within the domain. */
    private void buildCell(int point) {
        SortedNeighbours neighbours = new SortedNeighbours(cloud, index, point);
        List<BoundarySurface.Piece> pieces = walls.getOrDefault(point, List.of());
        double h = cloud.spacing(point);
        Function<ConvexPolygon, DomainClipper.Moments> inside = pieces.isEmpty() || !neighbours.has(0, Double.MAX_VALUE)
                ? DomainClipper.Moments::of
                : new DomainClipper(
                        surface,
                        pieces,
                        Vector.of(cloud.position(point), 0),
                        0.4 * neighbours.offset(0).length())::inside;
        Vector outward = pieces.stream().map(piece -> piece.polygon().area()).reduce(Vector.ZERO, Vector::plus);
        for (int attempt = 0; attempt < 12; attempt++) {
            ConvexCell cell = new ConvexCell(Math.scalb(FIRST_HALF_SIDE * h, attempt));
            if (attempt == 0 && outward.length() > 0) {
                cell.cut(
                        ConvexCell.NONE,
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
            for (int k = 0; neighbours.has(k, 2.001 * radius); k++) {
                Vector offset = neighbours.offset(k);
                if (neighbours.point(k) < point && cell.reaches(offset.unit(), 0.4999 * offset.length())) {
                    touching[neighbours.point(k)] = true;
                }
                radius = cell.cut(neighbours.point(k), offset.unit(), 0.5 * offset.length()) ? cell.radius() : radius;
            }
            if (cell.sides().stream()
                    .noneMatch(side -> side.neighbour() == ConvexCell.NONE
                            && inside.apply(side.polygon()).area() > CLOSURE_TOLERANCE * h * h)) {
                if (measure(point, cell, inside, pieces).plus(outward).length() < CLOSURE_TOLERANCE * h * h
                        && volumes[point] > 0) {
                    return;
                }
                break;
            }
        }
        throw new InputException("No cell fits round the point at " + Messages.place(cloud.position(point))
                + ", where a wall or a gap is thinner than the spacing. Refine the cloud there, or use order 1.");
    }

    /** Records a cell's volume and faces, and returns the sum of their normals. */
    private Vector measure(
            int point,
            ConvexCell cell,
            Function<ConvexPolygon, DomainClipper.Moments> inside,
            List<BoundarySurface.Piece> pieces) {
        double volume = pieces.stream()
                .mapToDouble(piece -> piece.polygon().area().dot(piece.polygon().centroid()))
                .sum();
        Vector sum = Vector.ZERO;
        DoubleStream.Builder record = DoubleStream.builder();
        for (ConvexCell.Side side : cell.sides()) {
            DomainClipper.Moments part = inside.apply(side.polygon());
            if (side.neighbour() != ConvexCell.NONE
                    && part.area() > SLIVER * cloud.spacing(point) * cloud.spacing(point)) {
                Vector normal = side.normal().times(part.area());
                volume += part.area() * side.height();
                sum = sum.plus(normal);
                if (side.neighbour() > point) {
                    // The centroid of a sliver that is the difference of large areas is lost in round-off.
                    Vector centroid = part.area() > CLOSURE_TOLERANCE * side.height() * side.height()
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
