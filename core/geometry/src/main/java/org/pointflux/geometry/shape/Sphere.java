package org.pointflux.geometry.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.pointflux.api.Field;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.Surfaces;
import org.pointflux.geometry.Vector;
import org.pointflux.geometry.polygon.CurveDivision;

/** An exact sphere. Its points are the vertices of a divided icosahedron, unless the spacing varies over it. */
public final class Sphere extends Ball {
    /** The facets divide each edge of the icosahedron into this many pieces. Their volume falls short by 0.05%. */
    private static final int DRAWN_PIECES = 32;

    /** The arc of an edge of the icosahedron, in radii, enlarged to allow for the longer pieces within its faces. */
    private static final double ARC = 1.15;

    private static final double EVEN = 1.1;

    private final String name;

    private Sphere(double[] center, double radius, String name) {
        super(center, radius);
        this.name = name;
    }

    @Override
    public double volume() {
        return 4 * Math.PI / 3 * radius * radius * radius;
    }

    @Override
    public PointCloud sampleBoundary(Field spacing, int refine) {
        DoubleSummaryStatistics spacings = divided(8).facets().stream()
                .flatMap(facet -> IntStream.of(0, 3, 6).mapToObj(first -> Arrays.copyOfRange(facet, first, first + 3)))
                .mapToDouble(corner -> CurveDivision.spacingAt(corner, spacing))
                .summaryStatistics();
        double pieces = ARC * radius / spacings.getMin();
        if (spacings.getMax() > EVEN * spacings.getMin()) {
            return divided((int) Math.max(DRAWN_PIECES, Math.min(4 * DRAWN_PIECES, pieces)))
                    .sample(spacing, place -> at(place.minus(Vector.of(center, 0))));
        }
        CurveDivision.pieces(10 * pieces * pieces, 1);
        return divided(CurveDivision.pieces(pieces, 3)).corners(spacing, volume());
    }

    @Override
    public List<double[]> facets() {
        return divided(DRAWN_PIECES).facets();
    }

    @Override
    public Optional<String> boundaryOf(int facet) {
        return Optional.of(name);
    }

    private Vector at(Vector direction) {
        return Vector.of(center, 0).plus(direction.unit().times(radius));
    }

    private Surfaces divided(int pieces) {
        double golden = (1 + Math.sqrt(5)) / 2;
        List<Vector> tips = IntStream.range(0, 12)
                .mapToObj(k -> Vector.of(
                        new double[] {0, k % 2 * 2 - 1, golden * (k / 2 % 2 * 2 - 1), 0, k % 2 * 2 - 1}, k / 4))
                .toList();
        List<Vector> vertices = new ArrayList<>();
        Map<List<Integer>, Integer> numbers = new HashMap<>();
        IntStream.Builder corners = IntStream.builder();
        for (int k = 0; k < 12 * 12 * 12; k++) {
            int[] face = {k / 144, k / 12 % 12, k % 12};
            // A face of the icosahedron is three vertices, anticlockwise, that lie within a right angle of each other.
            if (face[0] >= Math.min(face[1], face[2])
                    || IntStream.range(0, 3).anyMatch(j -> tips.get(face[j]).dot(tips.get(face[(j + 1) % 3])) < 0)
                    || tips.get(face[0]).cross(tips.get(face[1])).dot(tips.get(face[2])) < 1) {
                continue;
            }
            IntBinaryOperator vertex = (i, j) -> {
                int[] weights = {pieces - i - j, i, j};
                List<Integer> key = IntStream.range(0, 3)
                        .filter(n -> weights[n] > 0)
                        .mapToObj(n -> 12 * weights[n] + face[n])
                        .sorted()
                        .toList();
                return numbers.computeIfAbsent(key, parts -> {
                    // Weighting by sines evens out the pieces, which would otherwise be longer in the middle of a face.
                    vertices.add(at(parts.stream()
                            .map(part ->
                                    tips.get(part % 12).times(StrictMath.sin(1.2 * Math.floorDiv(part, 12) / pieces)))
                            .reduce(Vector.ZERO, Vector::plus)));
                    return vertices.size() - 1;
                });
            };
            for (int i = 0; i < pieces; i++) {
                for (int j = 0; i + j < pieces; j++) {
                    corners.add(vertex.applyAsInt(i, j))
                            .add(vertex.applyAsInt(i + 1, j))
                            .add(vertex.applyAsInt(i, j + 1));
                    if (i + j + 1 < pieces) {
                        corners.add(vertex.applyAsInt(i + 1, j))
                                .add(vertex.applyAsInt(i + 1, j + 1))
                                .add(vertex.applyAsInt(i, j + 1));
                    }
                }
            }
        }
        return new Surfaces(vertices, corners.build().toArray(), Collections.nCopies(20 * pieces * pieces, name));
    }

    /** Offers {@code sphere}. */
    public static final class Provider implements Shape.Provider {
        private static final Option<double[]> CENTER =
                Option.numbers("center", "The centre.").orElse(new double[3]);
        private static final Option<Double> RADIUS =
                Option.number("radius", "The radius.").above(0);
        private static final Option<String> NAME =
                Option.text("name", "The name of the boundary.").orElse("sphere");

        @Override
        public String name() {
            return "sphere";
        }

        @Override
        public String description() {
            return "A sphere, with points at the cloud's spacing.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(CENTER, RADIUS, NAME);
        }

        @Override
        public Shape create(Settings settings) {
            return new Sphere(settings.vector(CENTER, 3), settings.get(RADIUS), settings.get(NAME));
        }
    }
}
