package org.pointflux.geometry.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;

/** One or more polygons with holes. */
public class Polygons implements Shape {
    /** Parts share a side if they come within this fraction of their whole size, since files round their coordinates. */
    private static final double SHARED = 1e-6;

    /** Each part is its outer ring, then its holes. */
    protected final List<List<Ring>> parts;

    private final MultiPolygon region;
    private final Bounds bounds;
    private final double usualSide;
    private final List<Side> allSides = new ArrayList<>();
    private final IndexedPointInAreaLocator locator;
    private final STRtree sides = new STRtree();

    /** A straight side; {@code outward} is 1 if the shape lies to its left, and else -1. */
    private record Side(Coordinate from, Coordinate to, int outward, String name) {
        double length() {
            return from.distance(to);
        }

        double[] normal() {
            return new double[] {outward * (to.y - from.y) / length(), outward * (from.x - to.x) / length()};
        }

        /** Divides the side, always from its lesser end, so that opposite sides get matching points. */
        double[] division(Field spacing) {
            if (spacing.constantValue().isPresent() || from.compareTo(to) < 0) {
                return CurveDivision.along(this::at, length(), spacing, 1);
            }
            double[] backward = CurveDivision.along(fraction -> at(1 - fraction), length(), spacing, 1);
            return IntStream.range(0, backward.length)
                    .mapToDouble(k -> 1 - backward[backward.length - 1 - k])
                    .toArray();
        }

        double[] at(double fraction) {
            return new double[] {from.x + fraction * (to.x - from.x), from.y + fraction * (to.y - from.y)};
        }
    }

    /** Takes parts whose rings may run either way round. */
    public Polygons(List<List<Ring>> parts) {
        this.parts = parts;
        region = requireValid(parts);
        Envelope box = region.getEnvelopeInternal();
        bounds = new Bounds(new double[] {box.getMinX(), box.getMinY()}, new double[] {box.getMaxX(), box.getMaxY()});
        sides(ring -> ring).forEach(allSides::addAll);
        usualSide = region.getLength() / allSides.size();
        allSides.forEach(side -> sides.insert(new Envelope(side.from(), side.to()), side));
        sides.build();
        locator = new IndexedPointInAreaLocator(region);
        // The locator builds its index on first use, which must not happen on several threads at once.
        locator.locate(region.getCoordinate());
    }

    /** Returns the sides of each ring, after applying a change such as thinning to the ring. */
    private List<List<Side>> sides(UnaryOperator<Ring> change) {
        List<List<Side>> rings = new ArrayList<>();
        for (List<Ring> part : parts) {
            for (int r = 0; r < part.size(); r++) {
                Ring ring = change.apply(part.get(r));
                // Thinning can turn a thin ring inside out, so the original says which way round it runs.
                int outward = part.get(r).isClockwise() == (r > 0) ? 1 : -1;
                rings.add(IntStream.range(0, ring.size())
                        .mapToObj(i -> new Side(
                                ring.vertex(i),
                                ring.vertex(i + 1),
                                outward,
                                ring.names().get(i)))
                        .toList());
            }
        }
        return rings;
    }

    /** The parts, each its outer ring and then its holes. */
    public final List<List<Ring>> rings() {
        return parts;
    }

    /**
     * Unites the parts that overlap or share a side, such as the features of one file. If none do, the parts are returned as
     * they are.
     *
     * @throws InputException if a part is not a valid polygon
     */
    public static List<List<Ring>> merged(List<List<Ring>> parts) {
        List<MultiPolygon> regions =
                parts.stream().map(part -> requireValid(List.of(part))).toList();
        Envelope box = new Envelope();
        regions.forEach(region -> box.expandToInclude(region.getEnvelopeInternal()));
        double tolerance = SHARED * box.maxExtent();
        if (parts.size() == 1
                || (!PolygonClipper.anyTouch(regions, tolerance)
                        && region(parts).isValid())) {
            return parts;
        }
        PolygonClipper clipper = new PolygonClipper(tolerance);
        return clipper.parts(
                clipper.union(regions), parts.stream().flatMap(List::stream).toList());
    }

    private static MultiPolygon region(List<List<Ring>> parts) {
        GeometryFactory factory = new GeometryFactory();
        return factory.createMultiPolygon(
                parts.stream().map(part -> polygon(factory, part)).toArray(Polygon[]::new));
    }

    private static Polygon polygon(GeometryFactory factory, List<Ring> part) {
        LinearRing[] rings = part.stream()
                .map(ring -> factory.createLinearRing(ring.closed()))
                .toArray(LinearRing[]::new);
        return factory.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    }

    public static MultiPolygon requireValid(List<List<Ring>> parts) {
        MultiPolygon region = region(parts);
        TopologyValidationError error = new IsValidOp(region).getValidationError();
        if (error == null) {
            return region;
        }
        String fault =
                switch (error.getErrorType()) {
                    case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "has a hole outside it";
                    case TopologyValidationError.NESTED_HOLES, TopologyValidationError.NESTED_SHELLS ->
                        "has one ring inside another of the same kind";
                    case TopologyValidationError.DISCONNECTED_INTERIOR -> "is cut in two by its holes";
                    default -> "crosses or touches itself";
                };
        Coordinate at = error.getCoordinate();
        throw new InputException("The outline " + fault + " at " + Messages.place(new double[] {at.x, at.y})
                + ". Check the order of its vertices there.");
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public double volume() {
        return region.getArea();
    }

    @Override
    public int parts() {
        return region.getNumGeometries();
    }

    @Override
    public boolean contains(double[] position) {
        return locator.locate(new Coordinate(position[0], position[1])) != Location.EXTERIOR;
    }

    @Override
    public double distance(double[] position, double limit) {
        Coordinate point = new Coordinate(position[0], position[1]);
        double[] least = {limit};
        // The search widens until it finds a side, so that a far limit does not make it look at them all.
        for (double reach = usualSide; ; reach = Math.min(least[0], 4 * reach)) {
            near(
                    point,
                    point,
                    Math.min(reach, limit),
                    side -> least[0] = Math.min(least[0], Distance.pointToSegment(point, side.from(), side.to())));
            if (!(least[0] > reach)) {
                return least[0];
            }
        }
    }

    @Override
    public void contacts(double[] from, double[] to, double tolerance, Contacts contacts) {
        Coordinate a = new Coordinate(from[0], from[1]);
        Coordinate b = new Coordinate(to[0], to[1]);
        double length = a.distance(b);
        near(a, b, tolerance, side -> {
            double[] normal = side.normal();
            boolean touched = false;
            for (Coordinate place : List.of(a, b, side.from(), side.to())) {
                if (Distance.pointToSegment(place, side.from(), side.to()) < tolerance
                        && Distance.pointToSegment(place, a, b) < tolerance) {
                    contacts.add(
                            ((place.x - a.x) * (b.x - a.x) + (place.y - a.y) * (b.y - a.y)) / (length * length),
                            normal);
                    touched = true;
                }
            }
            double heightOfA = cross(side.from(), side.to(), a);
            double heightOfB = cross(side.from(), side.to(), b);
            if (!touched && heightOfA * heightOfB < 0 && cross(a, b, side.from()) * cross(a, b, side.to()) < 0) {
                contacts.add(heightOfA / (heightOfA - heightOfB), normal);
            }
        });
    }

    @Override
    public PointCloud sampleBoundary(Field spacing, int refine) {
        return sample(spacing, ring -> ring);
    }

    /** Puts a point on each vertex of the changed rings, and points at the spacing along their sides. */
    protected final PointCloud sample(Field spacing, UnaryOperator<Ring> change) {
        PointCloud.Builder boundary = PointCloud.builder(2);
        for (List<Side> ring : sides(change)) {
            int first = boundary.size();
            for (int s = 0; s < ring.size(); s++) {
                Side side = ring.get(s);
                double[] fractions = side.division(spacing);
                int last = fractions.length - 1;
                for (int k = 0; k <= last; k++) {
                    double[] position = side.at(fractions[k]);
                    int nextCorner = s == ring.size() - 1 ? first : boundary.size();
                    int point =
                            k == last ? nextCorner : boundary.add(position, CurveDivision.spacingAt(position, spacing));
                    double fraction = 0.5 * (fractions[Math.min(last, k + 1)] - fractions[Math.max(0, k - 1)]);
                    boundary.add(new Face(point, side.normal(), fraction * side.length(), side.name()));
                }
            }
        }
        return boundary.build();
    }

    @Override
    public List<Shape> holes() {
        return parts.stream()
                .filter(part -> part.size() > 1)
                .<Shape>map(
                        part -> new Polygons(part.stream().skip(1).map(List::of).toList()))
                .toList();
    }

    @Override
    public List<double[]> facets() {
        return allSides.stream()
                .map(side -> new double[] {side.from().x, side.from().y, side.to().x, side.to().y})
                .toList();
    }

    private void near(Coordinate a, Coordinate b, double margin, Consumer<Side> found) {
        Envelope box = new Envelope(a, b);
        box.expandBy(margin);
        sides.query(box, side -> found.accept((Side) side));
    }

    private static double cross(Coordinate from, Coordinate to, Coordinate point) {
        return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
    }
}
