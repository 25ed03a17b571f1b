package org.pointflux.geometry.overlay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.Surfaces;
import org.pointflux.geometry.Vector;
import org.pointflux.geometry.overlay.SolidOutline.Sides;
import org.pointflux.geometry.overlay.Triangle.Segment;

/**
 * The Boolean operations in three dimensions, on the shapes' facets. Each facet is divided along the lines where other shapes
 * cut it. A region is kept if the result lies on just one side of it, and the kept regions are sewn together.
 */
final class SolidOverlay implements Overlay {
    /** Surfaces nearer than this fraction of the outline's size touch. That covers the single precision of an STL file. */
    private static final double TOUCHING = 1e-6;

    /** The tolerance is at most this fraction of any shape's thickness, lest a thin wall vanish. */
    private static final double THINNEST = 0.02;

    /** The radius of a rod that seals a line of contact, in tolerances. */
    private static final double ROD = 10;

    /** The most by which a curved shape is taken to differ from its facets, as a fraction of its size. */
    private static final double GREATEST_BULGE = 1e-3;

    /** How often a cube is halved to show that two shapes are apart, before their facets are compared. */
    private static final int HALVINGS = 4;

    private final List<Operand> operands;

    /** They are made on demand, since a sphere that meets nothing needs none of its many facets. */
    private final Map<Integer, SolidOutline> outlines = new HashMap<>();

    private final Map<Integer, List<double[]>> marks = new HashMap<>();
    private final double tolerance;

    SolidOverlay(List<Operand> operands) {
        this(operands, tolerance(operands));
    }

    private SolidOverlay(List<Operand> operands, double tolerance) {
        this.operands = operands;
        this.tolerance = tolerance;
    }

    private static double tolerance(List<Operand> operands) {
        Bounds box = operands.get(0).shape().bounds();
        // A plate's volume over the square of its size is at most about its thickness, however it is turned.
        double thinnest = operands.stream()
                .map(Operand::shape)
                .mapToDouble(shape -> shape.volume() / Math.pow(shape.bounds().longestSide(), 2))
                .min()
                .orElseThrow();
        return Math.max(Math.min(TOUCHING * box.longestSide(), THINNEST * thinnest), 4 * box.tolerance(0));
    }

    @Override
    public boolean meet(int a, int b) {
        Bounds first = shape(a).bounds();
        Bounds second = shape(b).bounds();
        Bounds smaller = first.longestSide() < second.longestSide() ? first : second;
        double margin = tolerance + GREATEST_BULGE * (first.longestSide() + second.longestSide());
        return mayMeet(List.of(shape(a), shape(b)), middle(smaller), smaller.longestSide() / 2, margin, HALVINGS)
                && outline(a).isWithin(outline(b), tolerance);
    }

    /** Whether a cube may hold a place that lies within a margin of all the shapes' boundaries. */
    private static boolean mayMeet(List<Shape> shapes, Vector centre, double half, double margin, int halvings) {
        double reach = Math.sqrt(3) * half + margin;
        if (shapes.stream().anyMatch(shape -> shape.distance(centre.toArray(), reach) >= reach)) {
            return false;
        }
        return halvings == 0
                || IntStream.range(0, 8)
                        .mapToObj(bits -> new Vector((bits & 1) - 0.5, (bits >> 1 & 1) - 0.5, (bits >> 2) - 0.5))
                        .anyMatch(way -> mayMeet(shapes, centre.plus(way.times(half)), half / 2, margin, halvings - 1));
    }

    /** The bodies of one file are united as it is read. */
    @Override
    public boolean touchesItself(int operand) {
        return false;
    }

    @Override
    public List<double[]> marks(int operand) {
        return marks.computeIfAbsent(operand, key -> {
            Shape shape = shape(operand);
            Vector from = middle(shape.bounds());
            Segment ray = new Segment(from, from.plus(new Vector(shape.bounds().longestSide(), 0, 0)));
            List<double[]> hits = new ArrayList<>();
            if (shape.parts() == 1 && shape.holes().isEmpty()) {
                shape.contacts(
                        from.toArray(),
                        ray.to().toArray(),
                        shape.bounds().tolerance(0),
                        (along, normal) -> hits.add(ray.at(along).toArray()));
            }
            return hits.isEmpty() ? outline(operand).marks() : hits.subList(0, 1);
        });
    }

    @Override
    public Shape combine(List<Integer> chosen) {
        Shape whole = surface(chosen).combinedShape();
        List<Operand> sealed = new ArrayList<>(List.of(new Operand(whole, true)));
        sealed.addAll(Pinches.rods(whole, ROD * tolerance));
        return sealed.size() == 1
                ? whole
                : new SolidOverlay(sealed, tolerance / ROD)
                        .surface(IntStream.range(0, sealed.size()).boxed().toList())
                        .combinedShape();
    }

    /** The boundary of the first of some operands, with each of the others added or subtracted in turn. */
    Surfaces surface(List<Integer> chosen) {
        Seams seams = new Seams(tolerance);
        for (int operand : chosen) {
            SolidOutline outline = outline(operand);
            if (outline.facets.isEmpty() || shape(operand).boundaryOf(0).isEmpty()) {
                throw new InputException(
                        "shape." + operand + " has no named facets, so it cannot be combined with other shapes.");
            }
            List<Integer> nearby = chosen.stream()
                    .filter(other -> boundsOverlap(operand, other))
                    .toList();
            for (int facet = 0; facet < outline.facets.size(); facet++) {
                String name = shape(operand).boundaryOf(facet).orElseThrow();
                keptParts(operand, outline.triangle(facet), nearby).forEach(part -> seams.add(part, name));
            }
        }
        if (seams.isEmpty()) {
            throw new InputException("The holes cover the whole outline. Check their sizes and units.");
        }
        return seams.closed();
    }

    boolean boundsOverlap(int a, int b) {
        Bounds first = shape(a).bounds();
        Bounds second = shape(b).bounds();
        return IntStream.range(0, 3)
                .allMatch(axis -> first.min(axis) <= second.max(axis) + tolerance
                        && second.min(axis) <= first.max(axis) + tolerance);
    }

    /** The parts of an operand's facet that bound the result, facing out of it. */
    private List<Triangle> keptParts(int operand, Triangle facet, List<Integer> nearby) {
        List<Segment> cuts = new ArrayList<>();
        for (int other : nearby) {
            if (other != operand) {
                outline(other)
                        .near(facet, tolerance)
                        .forEach(cutter -> facet.cutBy(cutter, tolerance, 0).ifPresent(cuts::add));
            }
        }
        List<Triangle> kept = new ArrayList<>();
        for (List<Triangle> region : TriangleDivision.regions(facet, cuts, tolerance)) {
            Vector place = Collections.max(region, Comparator.comparingDouble(Triangle::inradius))
                    .innerPoint();
            // Where surfaces coincide, the boundary belongs to the last operand that changed the result there.
            int owner = -1;
            Sides result = new Sides(false, false);
            for (int other : nearby) {
                Sides inside = other == operand
                        ? new Sides(false, true)
                        : outline(other).sidesOf(place, facet, tolerance);
                boolean added = operands.get(other).added();
                Sides next = new Sides(inside.front() ? added : result.front(), inside.back() ? added : result.back());
                owner = next.equals(result) ? owner : other;
                result = next;
            }
            if (owner == operand && result.front() != result.back()) {
                boolean facesOut = result.back();
                region.forEach(part -> kept.add(facesOut ? part : part.reversed()));
            }
        }
        return kept;
    }

    private Shape shape(int operand) {
        return operands.get(operand).shape();
    }

    private SolidOutline outline(int operand) {
        return outlines.computeIfAbsent(operand, key -> new SolidOutline(shape(key)));
    }

    private static Vector middle(Bounds box) {
        return new Vector(box.min(0) + box.max(0), box.min(1) + box.max(1), box.min(2) + box.max(2)).times(0.5);
    }
}
