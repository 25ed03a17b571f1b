package org.pointflux.operators.voronoi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Replaces the arcs of an outline by chords, without changing what lies on which side of a wall. Where a gap or a wall is thinner
 * than an arc's sagitta, a single chord would cross the wall opposite. It is split at the arc's farthest vertex until it does not
 * (Saalfeld 1999, doi:10.1559/152304099782424901).
 */
final class ChordRefinement {
    /** A stretch of the arc with some number, which stands for the chord between its ends. */
    private record Piece(int arc, List<Coordinate> path) {
        LineSegment chord() {
            return new LineSegment(path.get(0), path.get(path.size() - 1));
        }

        Stream<Piece> halves() {
            LineSegment chord = chord();
            int farthest = IntStream.range(1, path.size() - 1)
                    .boxed()
                    .max(Comparator.comparingDouble(k -> chord.distance(path.get(k))))
                    .orElseThrow();
            return Stream.of(
                    new Piece(arc, path.subList(0, farthest + 1)), new Piece(arc, path.subList(farthest, path.size())));
        }
    }

    private ChordRefinement() {}

    /** For each arc, the vertices between its ends that must stay. Places within the tolerance of a chord touch it. */
    static List<List<Coordinate>> neededVertices(List<Arc> arcs, double tolerance) {
        List<Piece> pieces = IntStream.range(0, arcs.size())
                .mapToObj(k -> new Piece(k, arcs.get(k).path()))
                .toList();
        int before = 0;
        while (pieces.size() > before) {
            before = pieces.size();
            STRtree chords = new STRtree();
            pieces.stream().map(Piece::chord).forEach(chord -> chords.insert(new Envelope(chord.p0, chord.p1), chord));
            pieces = pieces.stream()
                    .flatMap(piece -> isInTheWay(piece, chords, tolerance) ? piece.halves() : Stream.of(piece))
                    .toList();
        }
        List<List<Coordinate>> needed = new ArrayList<>();
        for (Piece piece : pieces) {
            if (piece.arc() == needed.size()) {
                needed.add(new ArrayList<>());
            } else {
                needed.get(piece.arc()).add(piece.path().get(0));
            }
        }
        return needed;
    }

    /** Whether another chord crosses this one, or ends between it and its arc. */
    private static boolean isInTheWay(Piece piece, STRtree chords, double tolerance) {
        if (piece.path().size() == 2) {
            return false;
        }
        LineSegment own = piece.chord();
        Coordinate[] band =
                Stream.concat(piece.path().stream(), Stream.of(own.p0)).toArray(Coordinate[]::new);
        Envelope box = new Envelope();
        piece.path().forEach(box::expandToInclude);
        box.expandBy(tolerance);
        for (Object item : chords.query(box)) {
            LineSegment other = (LineSegment) item;
            boolean startsApart = !other.p0.equals2D(own.p0) && !other.p0.equals2D(own.p1);
            boolean endsApart = !other.p1.equals2D(own.p0) && !other.p1.equals2D(own.p1);
            if (startsApart
                    && (own.distance(other.p0) < tolerance
                            || PointLocation.isInRing(other.p0, band)
                            || (endsApart && own.distance(other) < tolerance))) {
                return true;
            }
        }
        return false;
    }
}
