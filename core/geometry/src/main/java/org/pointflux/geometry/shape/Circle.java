package org.pointflux.geometry.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pointflux.api.Field;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.polygon.CurveDivision;

/** An exact circle. */
public final class Circle extends Ball {
    private static final int FEWEST_POINTS = 8;
    private static final int DRAWN_SIDES = 720;

    private final Optional<Integer> points;
    private final String name;

    private Circle(double[] center, double radius, Optional<Integer> points, String name) {
        super(center, radius);
        this.points = points;
        this.name = name;
    }

    @Override
    public double volume() {
        return Math.PI * radius * radius;
    }

    @Override
    public PointCloud sampleBoundary(Field spacing, int refine) {
        double perimeter = 2 * Math.PI * radius;
        double[] turns = points.map(
                        count -> CurveDivision.even(CurveDivision.pieces(Math.scalb((double) count, refine), 3)))
                .orElseGet(() -> CurveDivision.along(this::at, perimeter, spacing, FEWEST_POINTS));
        int count = turns.length - 1;
        boolean even = points.isPresent() || spacing.constantValue().isPresent();
        // The fraction of the circle's area that the polygon through the points covers.
        double covered = IntStream.range(0, count)
                        .mapToDouble(k -> Math.sin(2 * Math.PI * (turns[k + 1] - turns[k])))
                        .sum()
                / (2 * Math.PI);
        PointCloud.Builder boundary = PointCloud.builder(2);
        for (int k = 0; k < count; k++) {
            double[] position = at(turns[k]);
            int point = boundary.add(position, CurveDivision.spacingAt(position, spacing));
            if (even) {
                boundary.add(new Face(point, direction(turns[k]), perimeter / count, name));
            } else {
                // Faces weighted by uneven arcs would not sum to zero, so the chord between the two neighbours is used.
                double before = k == 0 ? turns[count - 1] - 1 : turns[k - 1];
                double weight = radius * Math.sin(Math.PI * (turns[k + 1] - before)) / covered;
                boundary.add(new Face(point, direction(0.5 * (before + turns[k + 1])), weight, name));
            }
        }
        return boundary.build();
    }

    @Override
    public List<double[]> facets() {
        List<double[]> facets = new ArrayList<>();
        for (int k = 0; k < DRAWN_SIDES; k++) {
            double[] a = at((double) k / DRAWN_SIDES);
            double[] b = at((double) ((k + 1) % DRAWN_SIDES) / DRAWN_SIDES);
            facets.add(new double[] {a[0], a[1], b[0], b[1]});
        }
        return facets;
    }

    private double[] at(double turn) {
        double[] direction = direction(turn);
        return new double[] {center[0] + radius * direction[0], center[1] + radius * direction[1]};
    }

    private static double[] direction(double turn) {
        return new double[] {StrictMath.cos(2 * Math.PI * turn), StrictMath.sin(2 * Math.PI * turn)};
    }

    /** Offers {@code circle}. */
    public static final class Provider implements Shape.Provider {
        private static final Option<double[]> CENTER =
                Option.numbers("center", "The centre.").orElse(new double[2]);
        private static final Option<Double> RADIUS =
                Option.number("radius", "The radius.").above(0);
        private static final Option<Integer> POINTS = Option.integer(
                        "points", "Points on the circle; by default they have the cloud's spacing.")
                .atLeast(3)
                .optional();
        private static final Option<String> NAME =
                Option.text("name", "The name of the boundary.").orElse("circle");

        @Override
        public String name() {
            return "circle";
        }

        @Override
        public String description() {
            return "A circle, with points evenly spaced from angle 0.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(CENTER, RADIUS, POINTS, NAME);
        }

        @Override
        public Shape create(Settings settings) {
            return new Circle(
                    settings.vector(CENTER, 2), settings.get(RADIUS), settings.find(POINTS), settings.get(NAME));
        }
    }
}
