package org.pointflux.cloud.file;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Vector;

/**
 * A region in space that is known only by its boundary points and their faces. Near each point, the boundary counts as
 * the planes of its faces. That is enough to keep edges out of walls, but not for cells.
 */
final class TangentPlanes implements Shape {
    /** A position is outside only this many spacings behind a plane, since a curved wall departs from its tangent. */
    private static final double SLACK = 0.1;

    private static final int STEPS = 8;

    private final PointCloud loops;
    private final PointIndex index;
    private final Map<Integer, List<Face>> faces;
    private final Bounds bounds;

    /** Takes a cloud that holds only the boundary points. */
    TangentPlanes(PointCloud loops) {
        this.loops = loops;
        index = PointIndex.of(loops, Context.standard());
        faces = loops.faces().stream().collect(Collectors.groupingBy(Face::point));
        bounds = loops.bounds();
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public double volume() {
        return loops.faces().stream()
                .mapToDouble(face -> -face.weight() * height(face, loops.position(0)) / 3)
                .sum();
    }

    @Override
    public boolean contains(double[] position) {
        int nearest = index.nearest(position, 1)[0];
        return faces.getOrDefault(nearest, List.of()).stream()
                .anyMatch(face -> height(face, position) < SLACK * loops.spacing(nearest));
    }

    @Override
    public double distance(double[] position, double limit) {
        int nearest = index.nearest(position, 1)[0];
        double toPlane = faces.getOrDefault(nearest, List.of()).stream()
                .mapToDouble(face -> Math.abs(height(face, position)))
                .min()
                .orElse(0);
        return Math.min(
                limit,
                Math.max(
                        toPlane,
                        Vector.of(position, 0)
                                        .minus(Vector.of(loops.position(nearest), 0))
                                        .length()
                                - loops.spacing(nearest)));
    }

    /** Samples the segment. For a sample that lies outside, it reports a head-on contact before and after it. */
    @Override
    public void contacts(double[] from, double[] to, double tolerance, Contacts contacts) {
        Vector span = Vector.of(to, 0).minus(Vector.of(from, 0));
        IntStream.range(1, STEPS)
                .filter(step -> !contains(Vector.of(from, 0)
                        .plus(span.times((double) step / STEPS))
                        .toArray()))
                .findFirst()
                .ifPresent(step -> {
                    contacts.add((step - 0.5) / STEPS, span.unit().toArray());
                    contacts.add((step + 0.5) / STEPS, span.unit().times(-1).toArray());
                });
    }

    @Override
    public PointCloud sampleBoundary(Field spacing, int refine) {
        return loops;
    }

    @Override
    public List<double[]> facets() {
        return List.of();
    }

    private double height(Face face, double[] position) {
        return Vector.of(position, 0)
                .minus(Vector.of(loops.position(face.point()), 0))
                .dot(Vector.of(face.normal(), 0));
    }
}
