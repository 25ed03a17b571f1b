package org.pointflux.operators.voronoi;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;
import org.pointflux.geometry.FaceSums;
import org.pointflux.geometry.Vector;
import org.pointflux.operators.voronoi.MeasuredCell.Chamber;
import org.pointflux.operators.voronoi.MeasuredCell.Opening;

/**
 * Makes operators of measured cells. A chamber that a wall cuts off from its point is an orphan. It joins the cell with which
 * it shares its largest face, so no cell lies on both sides of a wall.
 */
final class CellAssembly {
    /** A face toward an interior point counts this little, so that orphans go to boundary points where they can. */
    private static final double INTERIOR_WEIGHT = 0.01;

    private static final int NOBODY = -1;

    private final PointCloud cloud;
    private final MeasuredCell[] cells;
    private final BitSet onBoundary = new BitSet();
    private final Map<Chamber, Integer> adopters = new HashMap<>();

    CellAssembly(PointCloud cloud, MeasuredCell[] cells) {
        this.cloud = cloud;
        this.cells = cells;
        cloud.faces().forEach(face -> onBoundary.set(face.point()));
        List<Chamber> orphans = new ArrayList<>();
        for (int point = 0; point < cells.length; point++) {
            for (int number = 1; number < cells[point].chambers(); number++) {
                orphans.add(new Chamber(point, number));
            }
        }
        // An orphan among orphans waits for one of them to be adopted. What is left at the end is a sealed pocket.
        Map<Chamber, Integer> round = new HashMap<>();
        do {
            round.clear();
            orphans.forEach(orphan -> round.put(orphan, bestNeighbour(orphan)));
            round.values().removeIf(point -> point == NOBODY);
            adopters.putAll(round);
            orphans.removeIf(round::containsKey);
        } while (!round.isEmpty());
    }

    private int bestNeighbour(Chamber orphan) {
        int best = NOBODY;
        double greatest = 0;
        for (Opening opening : cells[orphan.point()].openings()) {
            int neighbour = owner(opening.beyond());
            if (opening.chamber() == orphan.number() && neighbour != NOBODY) {
                double weight = opening.normal().length() * (onBoundary.get(neighbour) ? 1 : INTERIOR_WEIGHT);
                best = weight > greatest ? neighbour : best;
                greatest = Math.max(greatest, weight);
            }
        }
        return best;
    }

    private int owner(Chamber chamber) {
        return chamber.number() == 0 ? chamber.point() : adopters.getOrDefault(chamber, NOBODY);
    }

    Operators operators(BoundarySurface surface, Map<Integer, Chambers> walls, Context context) {
        double[] volumes = new double[cells.length];
        for (int point = 0; point < cells.length; point++) {
            for (int number = 0; number < cells[point].chambers(); number++) {
                int owner = owner(new Chamber(point, number));
                if (owner != NOBODY) {
                    volumes[owner] += cells[point].volume(number);
                }
            }
        }
        FaceSums faces = new FaceSums();
        walls.forEach((point, chambers) -> {
            for (int k = 0; k < chambers.pieces.size(); k++) {
                WallPiece piece = chambers.pieces.get(k);
                int owner = owner(new Chamber(point, chambers.ofPiece(k)));
                if (owner != NOBODY) {
                    faces.add(
                            owner,
                            piece.polygon().area(),
                            piece.polygon().centroid().plus(way(owner, point)),
                            surface.name(piece.triangle()));
                }
            }
        });
        return Operators.of(stencil(cloud.withFaces(faces.faces()), context), volumes);
    }

    /** Takes a face between two points. Its normal leads from the first to the second. */
    @FunctionalInterface
    private interface FaceVisitor {
        void visit(int from, int to, Opening opening);
    }

    /** Visits the faces that one Voronoi cell measures: those toward points of higher index. */
    private void forFaces(int point, FaceVisitor visitor) {
        for (Opening opening : cells[point].openings()) {
            int from = owner(new Chamber(point, opening.chamber()));
            int to = owner(opening.beyond());
            if (opening.beyond().point() > point && from != NOBODY && to != NOBODY && from != to) {
                visitor.visit(from, to, opening);
            }
        }
    }

    private Stencil stencil(PointCloud bounded, Context context) {
        Map<Integer, List<Integer>> adopted = new HashMap<>();
        adopters.forEach((orphan, point) ->
                adopted.computeIfAbsent(point, key -> new ArrayList<>()).add(orphan.point()));
        Graph graph = Graph.of(cloud.size(), context, (i, neighbours) -> {
            FaceVisitor own = (from, to, opening) -> neighbours.accept(from == i ? to : i);
            forFaces(i, own);
            adopted.getOrDefault(i, List.of()).forEach(point -> forFaces(point, own));
        });
        double[][] normals = new double[3][graph.edges()];
        double[][] offsets = new double[3][graph.edges()];
        double[] areas = new double[graph.edges()];
        // All faces between two points count as one.
        IntStream.range(0, cells.length)
                .forEach(point -> forFaces(point, (from, to, opening) -> {
                    int edge = graph.edge(from, to);
                    Vector offset = opening.centroid().plus(way(Math.min(from, to), point));
                    double area = opening.normal().length();
                    areas[edge] += area;
                    for (int axis = 0; axis < 3; axis++) {
                        normals[axis][edge] +=
                                Integer.signum(to - from) * opening.normal().get(axis);
                        offsets[axis][edge] += area / areas[edge] * (offset.get(axis) - offsets[axis][edge]);
                    }
                }));
        return Stencil.of(bounded, graph, normals).withOffsets(offsets);
    }

    private Vector way(int from, int to) {
        return Vector.of(cloud.position(to), 0).minus(Vector.of(cloud.position(from), 0));
    }
}
