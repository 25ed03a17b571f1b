package org.pointflux.geometry.overlay;

import java.util.List;
import java.util.Optional;
import org.pointflux.geometry.Vector;

/** A triangle in space, with its unit normal. The normal is zero if it has no area. */
record Triangle(List<Vector> corners, Vector normal) {
    /** A straight piece of a line. */
    record Segment(Vector from, Vector to) {
        Vector span() {
            return to.minus(from);
        }

        Vector at(double fraction) {
            return from.plus(span().times(fraction));
        }

        /** How far along it lies the place that is nearest to a given one, from 0 to 1. */
        double nearest(Vector place) {
            double squared = span().dot(span());
            return squared > 0 ? Math.max(0, Math.min(1, place.minus(from).dot(span()) / squared)) : 0;
        }

        double distance(Vector place) {
            return at(nearest(place)).minus(place).length();
        }

        /** The distance to another segment from the place on this one that is nearest to the other's line. */
        private double passes(Segment other) {
            Vector across = other.span().cross(span().cross(other.span()));
            double rate = across.dot(span());
            return other.distance(at(
                    rate > 0 ? Math.max(0, Math.min(1, across.dot(other.from.minus(from)) / rate)) : 0));
        }
    }

    static Triangle of(double[] coordinates) {
        Vector a = Vector.of(coordinates, 0);
        Vector b = Vector.of(coordinates, 3);
        Vector c = Vector.of(coordinates, 6);
        return new Triangle(List.of(a, b, c), b.minus(a).cross(c.minus(a)).unit());
    }

    Segment side(int k) {
        return new Segment(corners.get(k), corners.get((k + 1) % 3));
    }

    /** A place well inside, which unlike the centroid lies on no line of symmetry. */
    Vector innerPoint() {
        return corners.get(0)
                .plus(side(0).span().times(0.3183))
                .minus(side(2).span().times(0.3679));
    }

    Triangle reversed() {
        return new Triangle(List.of(corners.get(0), corners.get(2), corners.get(1)), normal.times(-1));
    }

    /** Twice the area over the perimeter: the radius of the largest circle within. */
    double inradius() {
        return side(0).span().cross(side(1).span()).length()
                / (side(0).span().length()
                        + side(1).span().length()
                        + side(2).span().length());
    }

    /** The signed distance of a place from the plane. */
    double height(Vector place) {
        return place.minus(corners.get(0)).dot(normal);
    }

    /** Whether the smaller of two triangles lies in the plane of the other. */
    boolean isCoplanar(Triangle other, double tolerance) {
        return holdsInPlane(other, tolerance) || other.holdsInPlane(this, tolerance);
    }

    /**
     * The segment along which another triangle crosses or touches this one. There is none if they are coplanar.
     *
     * @param tolerance a corner this near the plane, or an end this near a side, lies on it
     * @param margin the width of a rim of this triangle that does not count
     */
    Optional<Segment> cutBy(Triangle other, double tolerance, double margin) {
        Optional<Segment> cut = planeCutBy(other, tolerance).filter(any -> !isCoplanar(other, tolerance));
        for (int k = 0; k < 3 && cut.isPresent(); k++) {
            Segment side = side(k);
            cut = cut.flatMap(segment -> {
                double from = snapped(depth(side, segment.from) - margin, tolerance);
                double to = snapped(depth(side, segment.to) - margin, tolerance);
                if (from >= 0 && to >= 0) {
                    return Optional.of(segment);
                }
                return from <= 0 && to <= 0
                        ? Optional.empty()
                        : Optional.of(
                                new Segment(segment.at(from / (from - to)), from > 0 ? segment.from : segment.to));
            });
        }
        return cut;
    }

    /** Whether some place on this triangle lies within a distance of another. */
    boolean isWithin(Triangle other, double distance) {
        for (int k = 0; k < 3; k++) {
            if (isReachedBy(other.side(k), distance) || other.isReachedBy(side(k), distance)) {
                return true;
            }
        }
        return false;
    }

    private boolean isReachedBy(Segment segment, double distance) {
        double from = height(segment.from);
        double to = height(segment.to);
        if (Math.min(from, to) > distance || Math.max(from, to) < -distance) {
            return false;
        }
        boolean reached = (from * to < 0 && liesUnder(segment.at(from / (from - to)), 0))
                || (Math.abs(from) <= distance && liesUnder(segment.from, 0));
        for (int k = 0; k < 3 && !reached; k++) {
            reached = segment.passes(side(k)) <= distance || side(k).distance(segment.from) <= distance;
        }
        return reached;
    }

    /** Whether a place projects into this triangle, once that is widened by a margin. */
    boolean liesUnder(Vector place, double margin) {
        return depth(side(0), place) > -margin && depth(side(1), place) > -margin && depth(side(2), place) > -margin;
    }

    /** How far within a side a place lies. */
    private double depth(Segment side, Vector place) {
        return normal.cross(side.span().unit()).dot(place.minus(side.from));
    }

    private boolean holdsInPlane(Triangle other, double tolerance) {
        for (Vector corner : other.corners) {
            if (Math.abs(height(corner)) > tolerance) {
                return false;
            }
        }
        return true;
    }

    private Optional<Segment> planeCutBy(Triangle other, double tolerance) {
        Vector[] ends = new Vector[3];
        int count = 0;
        for (int k = 0; k < 3; k++) {
            double from = snapped(height(other.corners.get(k)), tolerance);
            double to = snapped(height(other.corners.get((k + 1) % 3)), tolerance);
            if (from == 0 || from * to < 0) {
                ends[count++] = from == 0 ? other.corners.get(k) : other.side(k).at(from / (from - to));
            }
        }
        return count == 2 ? Optional.of(new Segment(ends[0], ends[1])) : Optional.empty();
    }

    private static double snapped(double distance, double tolerance) {
        return Math.abs(distance) <= tolerance ? 0 : distance;
    }
}
