package org.pointflux.geometry.outline;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

/** Turns the arc through three points into chords. */
final class CircularArc {
    /** Chords of half a degree miss a circle's area by 1.3e-5 of it. */
    private static final double CHORD = Math.toRadians(0.5);

    /** Three points lie in a line if the sine of the angle between them is less than this. */
    private static final double STRAIGHT = 1e-9;

    private CircularArc() {}

    /** The vertices after the start. If the start is the end, the middle lies across a whole circle from it. */
    static List<Coordinate> after(Coordinate start, Coordinate middle, Coordinate end) {
        boolean circle = start.equals2D(end);
        double turn = (middle.x - start.x) * (end.y - middle.y) - (middle.y - start.y) * (end.x - middle.x);
        if (!circle && Math.abs(turn) <= STRAIGHT * start.distance(middle) * middle.distance(end)) {
            return List.of(middle, end);
        }
        Coordinate centre = circle
                ? new Coordinate((start.x + middle.x) / 2, (start.y + middle.y) / 2)
                : Triangle.circumcentre(start, middle, end);
        double first = Angle.angle(centre, start);
        double sense = turn < 0 ? -1 : 1;
        double sweep = circle ? 2 * Math.PI : Angle.normalizePositive(sense * (Angle.angle(centre, end) - first));
        int chords = Math.max(2, (int) Math.ceil(sweep / CHORD));
        double radius = centre.distance(start);
        List<Coordinate> vertices = new ArrayList<>();
        for (int k = 1; k < chords; k++) {
            double angle = first + sense * sweep * k / chords;
            vertices.add(new Coordinate(
                    centre.x + radius * StrictMath.cos(angle), centre.y + radius * StrictMath.sin(angle)));
        }
        vertices.add(end);
        return vertices;
    }
}
