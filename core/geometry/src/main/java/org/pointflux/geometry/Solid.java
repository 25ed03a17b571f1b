package org.pointflux.geometry;

import java.util.List;
import java.util.Optional;
import org.pointflux.api.Field;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.polygon.ReleasedPoints;

/** The region inside a surface of triangles. */
sealed class Solid implements Shape, ReleasedPoints permits CombinedSolid {
    final Surface surface;
    private final List<double[]> facets;
    private final TriangleIndex index;
    private final Bounds bounds;
    private final double volume;

    Solid(Surface surface) {
        this.surface = surface;
        facets = surface.facets();
        index = new TriangleIndex(facets);
        volume = surface.volume();
        bounds = surface.bounds();
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public double volume() {
        return volume;
    }

    /** The shells that enclose something; the others are cavities. */
    @Override
    public int parts() {
        return (int) shells().stream().filter(shell -> shell.volume() > 0).count();
    }

    @Override
    public List<Shape> holes() {
        return shells().stream()
                .filter(shell -> shell.volume() < 0)
                .<Shape>map(shell -> new Solid(shell.flipped(triangle -> true)))
                .toList();
    }

    @Override
    public boolean contains(double[] position) {
        return index.encloses(Vector.of(position, 0));
    }

    @Override
    public double distance(double[] position, double limit) {
        return index.distance(Vector.of(position, 0), limit);
    }

    @Override
    public void contacts(double[] from, double[] to, double tolerance, Contacts contacts) {
        Vector start = Vector.of(from, 0);
        Vector span = Vector.of(to, 0).minus(start);
        index.near(start.plus(span.times(0.5)), 0.5 * span.length() + tolerance, t -> {
            Vector normal = surface.normal(t);
            double first = start.minus(surface.corner(3 * t)).dot(normal);
            double second = first + span.dot(normal);
            boolean crosses = Math.min(first, second) <= -tolerance && Math.max(first, second) >= tolerance;
            for (double along : crosses ? new double[] {first / (first - second)} : new double[] {0, 1}) {
                if (Math.abs(first + along * (second - first)) < tolerance
                        && index.distance(t, start.plus(span.times(along))) < tolerance) {
                    contacts.add(along, normal.toArray());
                }
            }
        });
    }

    @Override
    public PointCloud sampleBoundary(Field spacing, int refine) {
        return SurfacePoints.on(surface, spacing, place -> place);
    }

    @Override
    public PointCloud releasedBoundary(Field spacing) {
        return SurfacePoints.asReleased(surface, spacing);
    }

    @Override
    public List<double[]> facets() {
        return facets;
    }

    @Override
    public Optional<String> boundaryOf(int facet) {
        return Optional.of(surface.names.get(facet));
    }

    private List<Surface> shells() {
        return new TriangleAdjacency(surface)
                .shells().stream().map(surface::part).toList();
    }
}
