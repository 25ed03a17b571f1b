package org.pointflux.geometry.delaunay;

import static org.pointflux.geometry.delaunay.IncrementalDelaunay.GHOST;
import static org.pointflux.geometry.delaunay.IncrementalDelaunay.next;
import static org.pointflux.geometry.delaunay.IncrementalDelaunay.previous;

import java.util.ArrayDeque;
import java.util.Deque;
import org.pointflux.api.space.PointCloud;

/**
 * The constrained Delaunay triangulation of a plane cloud, whose constraints are closed rings of its points. Each is forced in by
 * flipping the edges that cross it (Sloan 1993, doi:10.1016/0045-7949(93)90239-A).
 */
final class ConstrainedDelaunay {
    /** A shear breaks ties, as between a square's diagonals, the same way everywhere. */
    private static final double SHEAR = 1e-7;

    /** An edge by its points, which outlast a flip nearby as the numbers of its sides do not. */
    private record Edge(int from, int to) {}

    private final IncrementalDelaunay mesh;
    private final ExactPlane points;
    private final int[] successors;

    private ConstrainedDelaunay(PointCloud cloud, int[] successors) {
        points = new ExactPlane(cloud, SHEAR);
        mesh = new IncrementalDelaunay(points, 0);
        this.successors = successors;
    }

    static int[] triangles(PointCloud cloud, int[] successors) {
        ConstrainedDelaunay constrained = new ConstrainedDelaunay(cloud, successors);
        IncrementalDelaunay mesh = constrained.mesh;
        for (int a = 0; a < successors.length; a++) {
            int b = successors[a];
            if (b >= 0 && mesh.outgoing(a) >= 0 && mesh.outgoing(b) >= 0 && constrained.side(new Edge(a, b)) < 0) {
                constrained.force(a, b);
            }
        }
        return mesh.triangles();
    }

    /** The side that runs along an edge, or -1 if there is none. */
    private int side(Edge edge) {
        int first = mesh.outgoing(edge.from());
        int side = first;
        do {
            if (mesh.corner(next(side)) == edge.to()) {
                return side;
            }
            side = mesh.twin(previous(side));
        } while (side != first);
        return -1;
    }

    private boolean isConstraint(Edge edge) {
        return successors[edge.from()] == edge.to() || successors[edge.to()] == edge.from();
    }

    /** The edges that cross the segment from a to b, or none if it meets a point or another constraint. */
    private Deque<Edge> crossing(int a, int b) {
        Deque<Edge> edges = new ArrayDeque<>();
        int side = firstCrossing(a, b);
        while (side >= 0) {
            // The side runs from the right of the segment to its left.
            Edge edge = new Edge(mesh.corner(side), mesh.corner(next(side)));
            int twin = mesh.twin(side);
            int apex = mesh.corner(previous(twin));
            int orientation = points.orientation(a, b, apex);
            if (isConstraint(edge) || (orientation == 0 && apex != b)) {
                return new ArrayDeque<>();
            }
            edges.add(edge);
            side = apex == b ? -1 : orientation > 0 ? next(twin) : previous(twin);
        }
        return edges;
    }

    private int firstCrossing(int a, int b) {
        int side = mesh.outgoing(a);
        do {
            if (!mesh.isGhost(side / 3)
                    && points.orientation(a, b, mesh.corner(next(side))) < 0
                    && points.orientation(a, b, mesh.corner(previous(side))) > 0) {
                return next(side);
            }
            side = mesh.twin(previous(side));
        } while (side != mesh.outgoing(a));
        return -1;
    }

    private void force(int a, int b) {
        Deque<Edge> crossing = crossing(a, b);
        Deque<Edge> changed = new ArrayDeque<>();
        while (!crossing.isEmpty()) {
            Edge edge = crossing.remove();
            int side = side(edge);
            int own = mesh.corner(previous(side));
            int far = mesh.corner(previous(mesh.twin(side)));
            if (separates(own, far, edge.from(), edge.to())) {
                flip(side, changed);
                (separates(a, b, own, far) ? crossing : changed).add(new Edge(own, far));
            } else {
                // Its two triangles do not form a convex quadrilateral yet. Those of some other crossing edge do.
                crossing.add(edge);
            }
        }
        while (!changed.isEmpty()) {
            Edge edge = changed.remove();
            int side = side(edge);
            if (side >= 0
                    && !isConstraint(edge)
                    && mesh.corner(previous(mesh.twin(side))) != GHOST
                    && mesh.isIllegal(side)) {
                flip(side, changed);
            }
        }
    }

    /** Flips a side, and notes the four edges round it, which may have become illegal. */
    private void flip(int side, Deque<Edge> changed) {
        for (int outer : new int[] {next(side), previous(side), next(mesh.twin(side)), previous(mesh.twin(side))}) {
            changed.add(new Edge(mesh.corner(outer), mesh.corner(next(outer))));
        }
        mesh.flip(side);
    }

    /** Whether c and d lie strictly on opposite sides of the line through a and b. */
    private boolean separates(int a, int b, int c, int d) {
        return points.orientation(a, b, c) * points.orientation(a, b, d) < 0;
    }
}
