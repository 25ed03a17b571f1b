package org.pointflux.geometry.overlay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Shape;

/**
 * Makes a domain from an outline and the shapes that are cut out of it or added to it, in order. A hole that meets no other
 * shape stays as it is, so that a circle stays exact. All other shapes are combined into one new outline.
 */
public final class Composition {
    /** Boxes nearer than this fraction of the outline's size may hold shapes that touch. */
    private static final double NEAR = 1e-4;

    private final List<Operand> operands = new ArrayList<>();

    /** Takes the outline first. */
    public Composition(List<Operand> given) {
        Shape outline = given.get(0).shape();
        int dimension = outline.bounds().dimension();
        operands.add(new Operand(outline, true));
        for (Operand operand : given.subList(1, given.size())) {
            Shape shape = operand.shape().within(outline);
            if (shape.bounds().dimension() != dimension) {
                throw new InputException("shape." + operands.size() + " has "
                        + shape.bounds().dimension() + " dimensions, but the outline has " + dimension + ".");
            }
            operands.add(new Operand(shape, operand.added()));
        }
    }

    /** The outline's own islands, and every shape that is cut out, whole. */
    public List<Shape> holes() {
        return Stream.concat(
                        operands.stream().filter(Operand::added).flatMap(added -> added.shape().holes().stream()),
                        operands.stream().filter(operand -> !operand.added()).map(Operand::shape))
                .toList();
    }

    /** The region that the shapes leave. */
    public Domain domain() {
        if (shape(0).bounds().dimension() == 1) {
            if (operands.stream().skip(1).anyMatch(Operand::added)) {
                throw new InputException("Only shapes in two or three dimensions can be added.");
            }
            return Domain.of(
                    shape(0), operands.stream().skip(1).map(Operand::shape).toArray(Shape[]::new));
        }
        Overlay overlay = shape(0).bounds().dimension() == 2 ? new PlaneOverlay(operands) : new SolidOverlay(operands);
        BitSet combined = involved(overlay);
        Shape outline = combined.isEmpty()
                ? shape(0)
                : overlay.combine(IntStream.concat(IntStream.of(0), combined.stream())
                        .distinct()
                        .boxed()
                        .toList());
        List<Shape> holes = new ArrayList<>();
        for (int s = combined.nextClearBit(1); s < operands.size(); s = combined.nextClearBit(s + 1)) {
            double[] place = overlay.marks(s).get(0);
            if (!outline.contains(place)) {
                throw new InputException(
                        "The hole shape." + s + " lies outside the outline, near " + Messages.place(place)
                                + ". Check its place and units, or join it to the domain with add = true.");
            }
            holes.add(shape(s));
        }
        return Domain.of(outline, holes.toArray(Shape[]::new));
    }

    /** The operands that cannot stay as they are. */
    private BitSet involved(Overlay overlay) {
        double margin = NEAR * shape(0).bounds().longestSide();
        STRtree boxes = new STRtree();
        IntStream.range(0, operands.size()).forEach(s -> boxes.insert(footprint(shape(s), margin), s));
        BitSet involved = new BitSet();
        for (int s = 0; s < operands.size(); s++) {
            if ((s > 0 && operands.get(s).added()) || overlay.touchesItself(s)) {
                involved.set(s);
            }
            for (Object item : boxes.query(footprint(shape(s), margin))) {
                int earlier = (Integer) item;
                if (earlier < s && !(involved.get(s) && involved.get(earlier)) && interact(overlay, earlier, s)) {
                    involved.set(earlier);
                    involved.set(s);
                }
            }
        }
        return involved;
    }

    /** Whether two shapes have to be combined. A hole that lies wholly inside the outline, or wholly outside, need not be. */
    private boolean interact(Overlay overlay, int earlier, int later) {
        if (overlay.meet(earlier, later) || overlay.marks(earlier).stream().anyMatch(shape(later)::contains)) {
            return true;
        }
        List<double[]> marks = overlay.marks(later);
        long inside = marks.stream().filter(shape(earlier)::contains).count();
        return inside > 0 && (earlier > 0 || inside < marks.size());
    }

    private Shape shape(int operand) {
        return operands.get(operand).shape();
    }

    /** A shape's bounds in x and y, widened by a margin. */
    static Envelope footprint(Shape shape, double margin) {
        Bounds box = shape.bounds();
        return new Envelope(box.min(0) - margin, box.max(0) + margin, box.min(1) - margin, box.max(1) + margin);
    }
}
