package org.pointflux.operators.voronoi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.ConvexPolygon;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Vector;
import org.pointflux.operators.voronoi.MeasuredCell.Chamber;
import org.pointflux.operators.voronoi.MeasuredCell.Opening;

/** Voronoi cells in space. Each is cut from a cube by the planes halfway to its point's neighbours, and clipped to the domain. */
final class ClippedCells {
    /** Half the side of the first cube, in spacings. */
    private static final double FIRST_HALF_SIDE = 1.5;

    /** How far beyond its wall, in spacings, a boundary point's cell is cut off in the first attempt. */
    private static final double MARGIN = 0.05;

    /** Faces smaller than this, in the square of the cube's half side, come from round-off. */
    private static final double SLIVER = 4e-14;

    /** The most by which a chamber's faces may fail to close, in the same unit. */
    private static final double CLOSURE_TOLERANCE = 4e-8;

    /** How many rings of other ranks' cells may decide who adopts an orphan. */
    private static final int ORPHAN_RINGS = 4;

    /** A point lies in a boundary layer if its spacing is less than this fraction of the radius of the wall's piece below it. */
    private static final double THIN = 0.1;

    private final PointCloud cloud;
    private final PointIndex index;
    private final BoundarySurface surface;
    private final Map<Integer, Chambers> walls = new LinkedHashMap<>();
    private final MeasuredCell[] cells;

    /** The points whose cells this rank needs beside its own. The lower end of an edge measures its face. */
    private final boolean[] needed;

    private ClippedCells(
            PointCloud cloud, BoundarySurface surface, Map<Integer, List<WallPiece>> pieces, Context context) {
        this.cloud = cloud;
        this.surface = surface;
        index = PointIndex.of(cloud, context);
        BitSet onBoundary = boundaryPoints(cloud);
        List<Map.Entry<Integer, List<WallPiece>>> entries = List.copyOf(pieces.entrySet());
        Chambers[] chambers = new Chambers[entries.size()];
        context.forEach(chambers.length, k -> {
            int point = entries.get(k).getKey();
            chambers[k] = Chambers.of(surface, entries.get(k).getValue(), position(point), onBoundary.get(point));
        });
        IntStream.range(0, chambers.length)
                .forEach(k -> walls.put(entries.get(k).getKey(), chambers[k]));
        cells = new MeasuredCell[cloud.size()];
        Arrays.fill(cells, MeasuredCell.NONE);
        needed = new boolean[cloud.size()];
    }

    /** Divides the boundary among the boundary points alone, and drops any other point whose cell would reach it. */
    static Operators of(Domain domain, PointCloud given, Context context) {
        BoundarySurface surface = new BoundarySurface(domain);
        BitSet onBoundary = boundaryPoints(given);
        PointCloud boundary = given.select(onBoundary::get);
        List<Map.Entry<Integer, List<WallPiece>>> pieces =
                List.copyOf(WallDivision.of(surface, boundary, context).entrySet());
        PointIndex all = PointIndex.of(given, context);
        boolean[] tooNear = new boolean[given.size()];
        context.forEach(pieces.size(), k -> {
            Vector origin = Vector.of(boundary.position(pieces.get(k).getKey()), 0);
            for (WallPiece piece : pieces.get(k).getValue()) {
                for (Vector corner : piece.polygon().corners()) {
                    Vector place = origin.plus(corner);
                    all.within(place.toArray(), 1.001 * corner.length(), i -> {
                        if (!isThinAndClear(given, i, place, corner.length())) {
                            tooNear[i] = true;
                        }
                    });
                }
            }
        });
        PointCloud cloud = given.keep(i -> onBoundary.get(i) || !tooNear[i]);
        int[] renumbered = boundaryPoints(cloud).stream().toArray();
        Map<Integer, List<WallPiece>> byPoint = new TreeMap<>();
        pieces.forEach(entry -> byPoint.put(renumbered[entry.getKey()], entry.getValue()));
        return new ClippedCells(cloud, surface, byPoint, context).operators(context);
    }

    /**
     * Whether a point of a boundary layer keeps its cell off a corner of the wall's pieces. The first rows are hardly farther from
     * that corner than the wall's own point is, so their margin is measured by their spacing.
     */
    private static boolean isThinAndClear(PointCloud cloud, int point, Vector corner, double radius) {
        double spacing = cloud.spacing(point);
        Vector way = Vector.of(cloud.position(point), 0).minus(corner);
        return spacing < THIN * radius && way.dot(way) - radius * radius > 0.002 * spacing * spacing;
    }

    /** Gives every point a cell. An interior point whose cell reaches the boundary gets faces there. */
    static Operators ofAllPoints(Domain domain, PointCloud cloud, Context context) {
        BoundarySurface surface = new BoundarySurface(domain);
        return new ClippedCells(cloud, surface, WallDivision.of(surface, cloud, context), context).operators(context);
    }

    private static BitSet boundaryPoints(PointCloud cloud) {
        BitSet points = new BitSet();
        cloud.faces().forEach(face -> points.set(face.point()));
        return points;
    }

    private Operators operators(Context context) {
        build(cloud.share()::owns, context);
        for (int ring = 0; ring < ORPHAN_RINGS && cloud.share().isDivided(); ring++) {
            build(i -> needed[i] && cells[i] == MeasuredCell.NONE, context);
        }
        return new CellAssembly(cloud, cells).operators(surface, walls, context);
    }

    private void build(IntPredicate wanted, Context context) {
        int[] points = IntStream.range(0, cloud.size()).filter(wanted).toArray();
        context.forRanges(
                points.length, (from, to) -> Arrays.stream(points, from, to).forEach(this::buildCell));
    }

    /** Makes and measures a point's cell. The first cube is doubled until none of its sides is left within the domain. */
    private void buildCell(int point) {
        SortedNeighbours neighbours = new SortedNeighbours(cloud, index, point);
        Chambers chambers = chambers(point);
        DomainClipper clipper = new DomainClipper(surface, chambers.pieces, position(point));
        double first = Math.max(FIRST_HALF_SIDE * cloud.spacing(point), 1.05 * chambers.radius());
        for (double half = first; half == first || half < 4 * surface.size; half *= 2) {
            ConvexCell cell = new ConvexCell(half);
            if (half == first) {
                cutOffBeyondWall(cell, chambers.pieces, MARGIN * cloud.spacing(point));
            }
            cutByNeighbours(cell, point, neighbours);
            double sliver = SLIVER * half * half;
            if (cell.sides().stream()
                    .filter(side -> side.neighbour() == ConvexCell.NONE)
                    .flatMap(side -> clipper.inside(side).stream())
                    .allMatch(fragment -> fragment.area().length() <= sliver)) {
                List<Opening> openings = new ArrayList<>();
                cell.sides().stream()
                        .filter(side -> side.neighbour() != ConvexCell.NONE)
                        .forEach(side -> openings.addAll(openings(point, side, clipper.inside(side))));
                openings.removeIf(opening -> opening.normal().length() <= sliver);
                if (record(point, openings) <= CLOSURE_TOLERANCE * half * half && cells[point].volume(0) > 0) {
                    return;
                }
                break;
            }
        }
        // A copy at the rim of this rank's share lacks neighbours. If its cell matters, the ranks will find that they
        // disagree.
        if (cloud.share().owns(point)) {
            throw new InputException("No cell fits round the point at " + Messages.place(cloud.position(point))
                    + ". Check that the boundary is closed there and does not cross itself, or use order 1.");
        }
    }

    /** Without this, a boundary point's cell would reach far out of the domain, and many more neighbours would be tried. */
    private static void cutOffBeyondWall(ConvexCell cell, List<WallPiece> pieces, double margin) {
        Vector outward = pieces.stream()
                .map(piece -> piece.polygon().area())
                .reduce(Vector.ZERO, Vector::plus)
                .unit();
        if (outward.length() > 0) {
            double reach = pieces.stream()
                    .mapToDouble(piece -> piece.polygon().reach(outward))
                    .reduce(0, Math::max);
            cell.cut(ConvexCell.NONE, outward, margin + reach);
        }
    }

    private void cutByNeighbours(ConvexCell cell, int point, SortedNeighbours neighbours) {
        boolean needsNeighbours = cloud.share().isDivided()
                && (cloud.share().owns(point) || chambers(point).count() > 1);
        double radius = cell.radius();
        for (int k = 0; neighbours.has(k, 2.001 * radius); k++) {
            Vector offset = neighbours.offset(k);
            int neighbour = neighbours.point(k);
            if (needsNeighbours
                    && (neighbour < point || chambers(neighbour).count() > 1)
                    && cell.reaches(offset.unit(), 0.4999 * offset.length())) {
                needed[neighbour] = true;
            }
            radius = cell.cut(neighbour, offset.unit(), 0.5 * offset.length()) ? cell.radius() : radius;
        }
    }

    /** Sums the fragments of a side into one face for each pair of chambers that they join. */
    private List<Opening> openings(int point, ConvexCell.Side side, List<ConvexPolygon> fragments) {
        Vector toNeighbour = side.normal().times(2 * side.height());
        Map<List<Integer>, Opening> sums = new LinkedHashMap<>();
        for (ConvexPolygon fragment : fragments) {
            Vector centroid = fragment.centroid();
            Opening opening = new Opening(
                    chambers(point).at(centroid),
                    new Chamber(side.neighbour(), chambers(side.neighbour()).at(centroid.minus(toNeighbour))),
                    side.normal().times(fragment.area().length()),
                    centroid);
            if (opening.normal().length() > 0) {
                sums.merge(List.of(opening.chamber(), opening.beyond().number()), opening, Opening::plus);
            }
        }
        return List.copyOf(sums.values());
    }

    /** Finds the volumes by the divergence theorem, and returns the most by which a chamber's faces fail to close. */
    private double record(int point, List<Opening> openings) {
        Chambers chambers = chambers(point);
        double[] volumes = new double[chambers.count()];
        Vector[] defects = new Vector[volumes.length];
        Arrays.fill(defects, Vector.ZERO);
        for (int k = 0; k < chambers.pieces.size(); k++) {
            ConvexPolygon polygon = chambers.pieces.get(k).polygon();
            volumes[chambers.ofPiece(k)] += polygon.area().dot(polygon.centroid());
            defects[chambers.ofPiece(k)] = defects[chambers.ofPiece(k)].plus(polygon.area());
        }
        for (Opening opening : openings) {
            volumes[opening.chamber()] += opening.normal().dot(opening.centroid());
            defects[opening.chamber()] = defects[opening.chamber()].plus(opening.normal());
        }
        Arrays.setAll(volumes, chamber -> volumes[chamber] / 3);
        cells[point] = new MeasuredCell(
                volumes,
                openings.stream()
                        .filter(opening ->
                                volumes.length > 1 || opening.beyond().point() > point)
                        .toList());
        return Arrays.stream(defects).mapToDouble(Vector::length).max().orElseThrow();
    }

    private Chambers chambers(int point) {
        return walls.getOrDefault(point, Chambers.OPEN);
    }

    private Vector position(int point) {
        return Vector.of(cloud.position(point), 0);
    }
}
