package org.pointflux.geometry.overlay;

import java.util.List;
import java.util.Optional;
import org.pointflux.api.Field;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Projection;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.polygon.ReleasedPoints;

/** A shape with its {@link ReleasedPoints}, for making the cloud of a stored checkpoint again. */
public record ReleasedShape(Shape shape, ReleasedPoints points) implements Shape {
    /** The same region, for a generator to fill. */
    public static Domain in(Domain domain) {
        List<Shape> shapes = domain.shapes().stream()
                .map(shape -> shape instanceof ReleasedPoints points ? new ReleasedShape(shape, points) : shape)
                .toList();
        return shapes.equals(domain.shapes())
                ? domain
                : Domain.of(shapes.get(0), shapes.stream().skip(1).toArray(Shape[]::new));
    }

    @Override
    public PointCloud sampleBoundary(Field spacing, int refine) {
        return points.releasedBoundary(spacing);
    }

    @Override
    public Bounds bounds() {
        return shape.bounds();
    }

    @Override
    public double volume() {
        return shape.volume();
    }

    @Override
    public boolean contains(double[] position) {
        return shape.contains(position);
    }

    @Override
    public double distance(double[] position, double limit) {
        return shape.distance(position, limit);
    }

    @Override
    public void contacts(double[] from, double[] to, double tolerance, Contacts contacts) {
        shape.contacts(from, to, tolerance, contacts);
    }

    @Override
    public List<double[]> facets() {
        return shape.facets();
    }

    @Override
    public Optional<Projection> projection() {
        return shape.projection();
    }
}
