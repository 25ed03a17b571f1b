package org.pointflux.geometry.overlay;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.polygon.PolygonClipper;
import org.pointflux.geometry.polygon.Ring;

/** The Boolean operations in two dimensions, on the polygons that stand for the shapes. */
final class PlaneOverlay implements Overlay {
    /** Boundaries nearer than this fraction of the outline's size touch. */
    private static final double TOUCHING = 1e-8;

    private final List<Operand> operands;
    private final List<PlaneOutline> outlines;
    private final double tolerance;

    PlaneOverlay(List<Operand> operands) {
        this.operands = operands;
        outlines = operands.stream()
                .map(operand -> new PlaneOutline(operand.shape()))
                .toList();
        tolerance = tolerance(operands.get(0).shape().bounds());
    }

    /** The distance at which boundaries touch, within an outline's bounds. */
    static double tolerance(Bounds box) {
        return Math.max(TOUCHING * box.longestSide(), 4 * box.tolerance(0));
    }

    @Override
    public boolean meet(int a, int b) {
        return outlines.get(a).isWithin(outlines.get(b), tolerance);
    }

    @Override
    public boolean touchesItself(int operand) {
        return PolygonClipper.anyTouch(outlines.get(operand).rings(), tolerance);
    }

    @Override
    public List<double[]> marks(int operand) {
        return outlines.get(operand).marks();
    }

    @Override
    public Shape combine(List<Integer> chosen) {
        PolygonClipper clipper = new PolygonClipper(tolerance);
        Geometry region = clipper.union(List.of());
        // The operands of a run that are all added, or all subtracted, are first united, which takes n log n time.
        List<Geometry> run = new ArrayList<>();
        for (int k = 0; k < chosen.size(); k++) {
            boolean added = operands.get(chosen.get(k)).added();
            PlaneOutline outline = outlines.get(chosen.get(k));
            run.add(added ? outline.region() : outline.enclosingRegion());
            if (k + 1 == chosen.size() || operands.get(chosen.get(k + 1)).added() != added) {
                region = added
                        ? clipper.union(List.of(region, clipper.union(run)))
                        : clipper.difference(region, clipper.union(run));
                run.clear();
            }
        }
        List<List<Ring>> parts = clipper.parts(
                clipper.withoutPinches(region),
                chosen.stream()
                        .flatMap(operand -> outlines.get(operand).namedRings().stream())
                        .toList());
        if (parts.isEmpty()) {
            throw new InputException("The holes cover the whole outline. Check their sizes and units.");
        }
        return new CombinedPolygons(
                parts,
                chosen.stream().map(operand -> operands.get(operand).shape()).toList(),
                List.of());
    }
}
