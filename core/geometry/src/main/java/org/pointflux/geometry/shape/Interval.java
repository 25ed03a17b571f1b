package org.pointflux.geometry.shape;

import java.util.List;
import java.util.Optional;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.polygon.CurveDivision;

/** An interval, which is a domain in one dimension. */
public final class Interval implements Shape {
    private final Bounds ends;
    private final Optional<String> name;

    private Interval(Bounds ends, Optional<String> name) {
        this.ends = ends;
        this.name = name;
    }

    @Override
    public Bounds bounds() {
        return ends;
    }

    @Override
    public double volume() {
        return ends.length(0);
    }

    @Override
    public boolean contains(double[] position) {
        return ends.contains(position, 0);
    }

    @Override
    public double distance(double[] position, double limit) {
        return Math.min(limit, Math.min(Math.abs(position[0] - ends.min(0)), Math.abs(position[0] - ends.max(0))));
    }

    @Override
    public void contacts(double[] from, double[] to, double tolerance, Contacts contacts) {
        for (int side = 0; side < 2; side++) {
            double end = end(side)[0];
            if (end >= Math.min(from[0], to[0]) - tolerance && end <= Math.max(from[0], to[0]) + tolerance) {
                contacts.add((end - from[0]) / (to[0] - from[0]), normal(side));
            }
        }
    }

    @Override
    public PointCloud sampleBoundary(Field spacing, int refine) {
        PointCloud.Builder boundary = PointCloud.builder(1);
        for (int side = 0; side < 2; side++) {
            boundary.add(new Face(
                    boundary.add(end(side), CurveDivision.spacingAt(end(side), spacing)),
                    normal(side),
                    1,
                    name.orElse(side == 0 ? "left" : "right")));
        }
        return boundary.build();
    }

    @Override
    public List<double[]> facets() {
        return List.of(end(0), end(1));
    }

    @Override
    public Shape within(Shape outline) {
        throw new InputException("An interval cannot be a hole. In one dimension, give a single [[shape]].");
    }

    private double[] end(int side) {
        return new double[] {side == 0 ? ends.min(0) : ends.max(0)};
    }

    private static double[] normal(int side) {
        return new double[] {2.0 * side - 1};
    }

    /** Offers {@code interval}. */
    public static final class Provider implements Shape.Provider {
        @Override
        public String name() {
            return "interval";
        }

        @Override
        public String description() {
            return "A domain in one dimension, with the ends left and right.";
        }

        @Override
        public List<Option<?>> options() {
            return BoxOptions.OPTIONS;
        }

        @Override
        public Shape create(Settings settings) {
            return new Interval(BoxOptions.read(settings, 1), settings.find(BoxOptions.NAME));
        }
    }
}
