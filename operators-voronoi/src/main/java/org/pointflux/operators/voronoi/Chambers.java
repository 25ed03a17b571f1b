package org.pointflux.operators.voronoi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pointflux.geometry.Vector;

/**
 * The connected parts into which walls divide one Voronoi cell's share of the domain. There are several where the cell reaches
 * through a thin wall. Chamber 0 holds the cell's point, which is the origin of all coordinates here.
 *
 * <p>Pieces of the boundary that share an edge bound the same chamber. So do pieces that see each other, and since the cell is
 * convex, one segment between each two connected patches finds them all.
 */
final class Chambers {
    /** Those of a cell that meets no wall. */
    static final Chambers OPEN = new Chambers(List.of());

    /** A patch smaller than this, in the cell's radius squared, only touches the cell. */
    private static final double TOUCHING = 1e-14;

    /** How far off its wall, in the cell's radius, a line of sight starts, so that it cannot lie in another wall. */
    private static final double LIFT = 1e-8;

    /** The pieces of the boundary within the cell. */
    final List<WallPiece> pieces;

    /** For each piece, its chamber; while they are being found, a piece nearer to the root of a disjoint set. */
    private final int[] labels;

    private int count = 1;

    private Chambers(List<WallPiece> pieces) {
        this.pieces = pieces;
        labels = IntStream.range(0, pieces.size()).toArray();
    }

    static Chambers of(BoundarySurface surface, List<WallPiece> pieces, Vector origin, boolean onBoundary) {
        Chambers chambers = patches(surface, pieces);
        double least = TOUCHING * chambers.radius() * chambers.radius();
        double[] areas = new double[pieces.size()];
        IntStream.range(0, areas.length)
                .forEach(k -> areas[chambers.root(k)] += pieces.get(k).area());
        List<WallPiece> real = IntStream.range(0, areas.length)
                .filter(k -> areas[chambers.root(k)] > least)
                .mapToObj(pieces::get)
                .toList();
        if (real.size() < pieces.size()) {
            return real.isEmpty() ? OPEN : of(surface, real, origin, onBoundary);
        }
        chambers.joinBySight();
        chambers.number(surface, origin, onBoundary);
        return chambers;
    }

    int count() {
        return count;
    }

    int ofPiece(int piece) {
        return labels[piece];
    }

    /** The chamber of a place that lies in both the cell and the domain. */
    int at(Vector place) {
        return count == 1 ? 0 : labels[seenFrom(place)];
    }

    /** The greatest distance of a piece from the point. */
    double radius() {
        return pieces.stream()
                .mapToDouble(piece -> piece.polygon().radius())
                .max()
                .orElse(0);
    }

    /** Joins the pieces whose triangles have a common edge that passes through the cell. */
    private static Chambers patches(BoundarySurface surface, List<WallPiece> pieces) {
        Chambers chambers = new Chambers(pieces);
        Map<Integer, Integer> byTriangle = new HashMap<>();
        IntStream.range(0, pieces.size())
                .forEach(k -> byTriangle.put(pieces.get(k).triangle(), k));
        for (int k = 0; k < pieces.size(); k++) {
            WallPiece piece = pieces.get(k);
            for (int side = 0; side < 3; side++) {
                Integer other = byTriangle.get(Math.floorDiv(surface.adjacency.twin(3 * piece.triangle() + side), 3));
                Vector across = piece.across(side);
                if (other != null
                        && piece.polygon().reach(across)
                                >= across.dot(piece.corners().get(side)) - 16 * surface.tolerance) {
                    chambers.join(k, other);
                }
            }
        }
        return chambers;
    }

    private void joinBySight() {
        Map<Integer, Integer> largest = new TreeMap<>();
        for (int k = 0; k < labels.length; k++) {
            largest.merge(
                    root(k), k, (a, b) -> pieces.get(b).area() > pieces.get(a).area() ? b : a);
        }
        List<Integer> patches = List.copyOf(largest.values());
        for (int a = 1; a < patches.size(); a++) {
            for (int b = 0; b < a; b++) {
                joinAlong(patches.get(a), patches.get(b));
            }
        }
    }

    /** Follows the segment between two pieces, and joins the walls at the ends of each stretch that lies in the domain. */
    private void joinAlong(int first, int last) {
        Vector from = justInside(first);
        Vector to = justInside(last);
        int entered = first;
        for (int wall : crossed(from, to)) {
            boolean leaves = pieces.get(wall).normal().dot(to.minus(from)) > 0;
            if (leaves && entered >= 0) {
                join(entered, wall);
            }
            entered = leaves ? -1 : wall;
        }
        if (entered >= 0) {
            join(entered, last);
        }
    }

    private void number(BoundarySurface surface, Vector origin, boolean onBoundary) {
        int[] roots = IntStream.range(0, labels.length).map(this::root).toArray();
        List<Integer> order =
                new ArrayList<>(Arrays.stream(roots).distinct().boxed().toList());
        count = order.size();
        if (count > 1) {
            int own = onBoundary
                    ? IntStream.range(0, roots.length)
                            .boxed()
                            .min(Comparator.comparingDouble(
                                    k -> surface.distance(pieces.get(k).triangle(), origin)))
                            .orElseThrow()
                    : seenFrom(Vector.ZERO);
            order.sort(Comparator.comparing(root -> root != roots[own]));
        }
        Arrays.setAll(labels, k -> order.indexOf(roots[k]));
    }

    /** A piece that is visible from a place in the domain: the first one on the way to the largest. */
    private int seenFrom(Vector place) {
        int target = IntStream.range(0, labels.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> pieces.get(k).area()))
                .orElseThrow();
        List<Integer> walls = crossed(place, justInside(target));
        return walls.isEmpty() ? target : walls.get(0);
    }

    /** The pieces that a segment within the cell crosses, in order along it. */
    private List<Integer> crossed(Vector from, Vector to) {
        double[] along =
                pieces.stream().mapToDouble(piece -> piece.crossing(from, to)).toArray();
        return IntStream.range(0, along.length)
                .filter(k -> !Double.isNaN(along[k]))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> along[k]))
                .toList();
    }

    private Vector justInside(int piece) {
        WallPiece wall = pieces.get(piece);
        return wall.innerPoint().minus(wall.normal().times(LIFT * wall.polygon().radius()));
    }

    private void join(int a, int b) {
        int first = root(a);
        int second = root(b);
        labels[Math.max(first, second)] = Math.min(first, second);
    }

    private int root(int piece) {
        int root = piece;
        while (labels[root] != root) {
            labels[root] = labels[labels[root]];
            root = labels[root];
        }
        return root;
    }
}
