package org.pointflux.geometry.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.pointflux.api.InputException;
import org.pointflux.geometry.polygon.Ring;
import org.pointflux.input.Numbers;

/** The customs of airfoil files: Selig and Lednicer order, and remarks below the coordinates. */
final class Airfoil {
    /** How near its ends must be to the leading and trailing edge, in chords. */
    private static final double NEAR = 0.02;

    private Airfoil() {}

    /** The text up to its last line of two numbers, if what follows that reads as remarks and not as a mistyped point. */
    static Optional<String> withoutRemarks(String text) {
        String head = text.stripTrailing();
        int end = head.length();
        List<String> below = List.of();
        while (end > 0) {
            int start = head.lastIndexOf('\n', end - 1) + 1;
            List<String> cells = Stream.of(head.substring(start, end).strip().split("\\s*;\\s*|,?\\s+", -1))
                    .flatMap(cell -> Stream.of(cell.contains(".") ? cell.split(",", -1) : new String[] {cell}))
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            if (cells.size() == 2 && cells.stream().allMatch(Numbers::isNumber)) {
                return below.isEmpty() || isMistypedPoint(below)
                        ? Optional.empty()
                        : Optional.of(head.substring(0, end));
            }
            below = cells.isEmpty() ? below : cells;
            end = start - 1;
        }
        return Optional.empty();
    }

    private static boolean isMistypedPoint(List<String> cells) {
        return cells.get(0).matches("[+-]?[01]?[.,]\\d*|[01]") && cells.size() <= 3;
    }

    /** Whether rows go round a whole airfoil, whose chord starts at x = 0, and end at its trailing edge. */
    static boolean isWhole(List<Coordinate> rows) {
        List<Coordinate> points = isLednicer(rows) ? rows.subList(1, rows.size()) : rows;
        Envelope box = Ring.envelope(points);
        double near = NEAR * box.getWidth();
        return points.size() > 4
                && Math.abs(box.getMinX()) < near
                && box.getHeight() < 0.7 * box.getWidth()
                && points.get(points.size() - 1).x > box.getMaxX() - near
                && (isLednicer(rows) || points.get(0).x > box.getMaxX() - near);
    }

    /**
     * Tells whether the first row holds the point counts of the two surfaces, as in Lednicer order. It does if they are
     * whole numbers that add up to the rows, or that lie far off a unit chord.
     */
    static boolean isLednicer(List<Coordinate> rows) {
        Coordinate counts = rows.get(0);
        if (counts.x < 3
                || counts.y < 3
                || counts.x != Math.rint(counts.x)
                || counts.y != Math.rint(counts.y)
                || rows.size() < 7) {
            return false;
        }
        boolean addsUp = counts.x + counts.y == rows.size() - 1 && rows.get(1).x == rows.get(1 + (int) counts.x).x;
        return addsUp || rows.stream().skip(1).allMatch(vertex -> Math.abs(vertex.x) < 1.1 && Math.abs(vertex.y) < 0.6);
    }

    /** In Lednicer order both surfaces run from the leading edge, so the upper one is reversed. */
    static List<Coordinate> lednicer(List<Coordinate> rows, String place) {
        Coordinate counts = rows.get(0);
        if (counts.x + counts.y != rows.size() - 1) {
            throw new InputException(place + ": this row announces " + (long) counts.x + " and " + (long) counts.y
                    + " points for the two surfaces, but " + (rows.size() - 1) + " follow.");
        }
        List<Coordinate> ring = new ArrayList<>(rows.subList(1, 1 + (int) counts.x));
        Collections.reverse(ring);
        ring.addAll(rows.subList(1 + (int) counts.x, rows.size()));
        return ring;
    }
}
