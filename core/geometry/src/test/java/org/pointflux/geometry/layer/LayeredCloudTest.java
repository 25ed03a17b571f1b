package org.pointflux.geometry.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.overlay.Composition;
import org.pointflux.geometry.overlay.Operand;

class LayeredCloudTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Context CONTEXT = Context.of(1, warning -> {});
    private static final double SPACING = 0.1;
    private static final double FIRST = 0.01;

    /** The steps 0.01, 0.02, 0.04 and 0.08 are below the spacing. */
    private static final double[] HEIGHTS = {0, 0.01, 0.03, 0.07, 0.15};

    /** Across a unit length with those rows at both ends, the lattice goes on 0.6 spacings or more above them. */
    private static final double[] ACROSS = {
        0, 0.01, 0.03, 0.07, 0.15, 0.3, 0.4, 0.5, 0.6, 0.7, 0.85, 0.93, 0.97, 0.99, 1
    };

    private static Shape box(List<Double> min, List<Double> max) {
        return CATALOG.shape(min.size() == 2 ? "rectangle" : "box", Map.of("min", min, "max", max));
    }

    private static Shape polygon(double[][] vertices, String... names) {
        return CATALOG.shape(
                "polygon",
                names.length == 0
                        ? Map.of("vertices", List.of(vertices))
                        : Map.of("vertices", List.of(vertices), "names", List.of(names)));
    }

    private static PointCloud lattice(Domain domain) {
        PointCloud.Builder cloud = domain.sampleBoundary(Field.constant(SPACING), 0);
        Bounds box = domain.bounds();
        int sites = (int) (box.longestSide() / SPACING) + 1;
        for (int site = 0; site < Math.pow(sites, box.dimension()); site++) {
            double[] position = new double[box.dimension()];
            int rest = site;
            for (int axis = 0; axis < position.length; axis++) {
                position[axis] = box.min(axis) + rest % sites * SPACING;
                rest /= sites;
            }
            if (domain.contains(position) && domain.distance(position, SPACING) > SPACING / 2) {
                cloud.add(position, SPACING);
            }
        }
        return cloud.build();
    }

    private static PointCloud layered(Domain domain, double first, double growth, String... walls) {
        PointCloud cloud = lattice(domain);
        List<Face> faces = cloud.faces().stream()
                .filter(face -> walls.length == 0 || List.of(walls).contains(face.boundary()))
                .toList();
        return LayeredCloud.of(domain, cloud, List.of(new WallLayer(faces, first, growth)), CONTEXT)
                .cloud();
    }

    private static List<double[]> points(PointCloud cloud, Predicate<double[]> wanted) {
        return IntStream.range(0, cloud.size())
                .mapToObj(cloud::position)
                .filter(wanted)
                .toList();
    }

    /** The distinct values, to nine decimals, in order. */
    private static double[] levels(DoubleStream values) {
        return values.map(value -> Math.rint(1e9 * value) / 1e9 + 0.0)
                .distinct()
                .sorted()
                .toArray();
    }

    private static double[] levels(List<double[]> points, int axis) {
        return levels(points.stream().mapToDouble(point -> point[axis]));
    }

    private static double area(PointCloud cloud, String boundary) {
        return cloud.faces().stream()
                .filter(face -> face.boundary().equals(boundary))
                .mapToDouble(Face::weight)
                .sum();
    }

    private static void assertFacesClose(PointCloud cloud) {
        for (int axis = 0; axis < cloud.dimension(); axis++) {
            int own = axis;
            assertThat(cloud.faces().stream()
                            .mapToDouble(face -> face.weight() * face.normal(own))
                            .sum())
                    .isCloseTo(0, within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void layersOnAllSidesOfAUnitBoxFormATensorProduct(int dimension) {
        Shape box = dimension == 1
                ? CATALOG.shape("interval", Map.of("min", 0, "max", 1))
                : box(
                        List.of(0.0, 0.0, 0.0).subList(0, dimension),
                        List.of(1.0, 1.0, 1.0).subList(0, dimension));
        PointCloud cloud = layered(Domain.of(box), FIRST, 2);

        assertThat(cloud.size()).isEqualTo((int) Math.pow(ACROSS.length, dimension));
        for (int axis = 0; axis < dimension; axis++) {
            assertThat(levels(points(cloud, point -> true), axis)).containsExactly(ACROSS);
        }
        assertThat(cloud.faces().stream().map(Face::point).distinct().count())
                .isEqualTo(cloud.size() - (long) Math.pow(ACROSS.length - 2, dimension));
        assertThat(area(cloud, "left")).isCloseTo(1, within(1e-12));
        assertFacesClose(cloud);
    }

    @Test
    void rowsEndOnTheSidesAndThinOutAheadOfAPlate() {
        double[][] corners = {{-1, 0}, {0, 0}, {1, 0}, {1, 1}, {-1, 1}};
        PointCloud cloud =
                layered(Domain.of(polygon(corners, "ahead", "plate", "out", "top", "in")), FIRST, 2, "plate");

        for (double x : new double[] {-0.2, -0.1, 0, 0.5, 1}) {
            assertThat(levels(points(cloud, p -> Math.abs(p[0] - x) < 1e-9 && p[1] < 0.25), 1))
                    .containsExactly(HEIGHTS);
        }
        assertThat(levels(points(cloud, p -> Math.abs(p[0] + 0.3) < 1e-9 && p[1] < 0.25), 1))
                .containsExactly(0, 0.03, 0.07, 0.15);
        assertThat(levels(points(cloud, p -> p[0] < -0.55 && p[1] < 0.25), 1)).containsExactly(0, 0.1, 0.2);
        assertThat(levels(cloud.faces().stream()
                        .filter(face -> face.boundary().equals("out"))
                        .mapToDouble(face -> cloud.coordinate(face.point(), 1))))
                .startsWith(HEIGHTS);
        assertThat(area(cloud, "plate")).isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"circle", "sphere"})
    void everyPointOfARoundBodyCarriesAWholeRadialColumn(String body) {
        int dimension = body.equals("circle") ? 2 : 3;
        Domain domain = Domain.of(
                box(
                        List.of(-0.7, -0.7, -0.7).subList(0, dimension),
                        List.of(0.7, 0.7, 0.7).subList(0, dimension)),
                CATALOG.shape(body, Map.of("radius", 0.3)));
        PointCloud cloud = layered(domain, FIRST, 2, body);
        List<double[]> feet = points(cloud, p -> radius(p) < 0.305);
        PointIndex index = PointIndex.of(cloud, CONTEXT);

        assertThat(points(cloud, p -> radius(p) < 0.3 + 0.15 + 0.04)).hasSize(HEIGHTS.length * feet.size());
        for (double[] foot : feet) {
            for (double height : HEIGHTS) {
                double[] expected =
                        Arrays.stream(foot).map(x -> x * (1 + height / 0.3)).toArray();
                assertThat(cloud.position(index.nearest(expected, 1)[0])).containsExactly(expected, within(1e-9));
            }
        }
    }

    private static double radius(double[] position) {
        return Math.sqrt(Arrays.stream(position).map(x -> x * x).sum());
    }

    @Test
    void theRowsGoRoundASharpTrailingEdgeInArcsWithNoGap() {
        Domain domain = Domain.of(box(List.of(-1.5, -1.0), List.of(1.0, 1.0)), polygon(new double[][] {
            {0, 0}, {-1, 0.05}, {-1, -0.05}
        }));
        PointCloud cloud = layered(domain, 1e-4, 1.2, "polygon");

        for (int row = 1; row <= 30; row++) {
            double height = 1e-4 * (Math.pow(1.2, row) - 1) / 0.2;
            double[] angles = levels(points(cloud, p -> p[0] > 0 && Math.abs(radius(p) - height) < 1e-9).stream()
                    .mapToDouble(p -> Math.atan2(p[1], p[0])));
            assertThat(angles[0]).isCloseTo(-Math.atan2(1, 0.05), within(1e-8));
            assertThat(angles[angles.length - 1]).isCloseTo(Math.atan2(1, 0.05), within(1e-8));
            for (int k = 1; k < angles.length; k++) {
                assertThat((angles[k] - angles[k - 1]) * height / (1e-4 * Math.pow(1.2, row - 1)))
                        .isBetween(0.5, 1.5);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void layersThatMeetInANarrowChannelShareTheMiddleRow(int dimension) {
        // The rows at 0.07 from each wall would be 0.01 apart, which is a quarter of their step.
        Shape channel = box(
                List.of(0.0, 0.0, 0.0).subList(0, dimension),
                List.of(1.0, 0.15, 0.3).subList(0, dimension));
        PointCloud cloud = layered(Domain.of(channel), FIRST, 2, "bottom", "top");

        assertThat(levels(points(cloud, p -> true), 1)).containsExactly(0, 0.01, 0.03, 0.075, 0.12, 0.14, 0.15);
        assertThat(cloud.size()).isEqualTo(7 * 11 * (dimension == 2 ? 1 : 4));
    }

    @Test
    void aLayerOnOneSideOfAThinWallLeavesTheOtherSideAlone() {
        double[][] corners = {{-0.53, 0.02}, {0.5, 0.02}, {0.47, 0.021}, {-0.5, 0.021}};
        Domain domain =
                Domain.of(box(List.of(-1.0, -1.0), List.of(1.0, 1.0)), polygon(corners, "under", "end", "over", "end"));
        Predicate<double[]> below = p -> Math.abs(p[0]) < 0.15 && p[1] < 0;

        assertThat(points(layered(domain, 0.03, 1.5, "over"), below))
                .containsExactlyElementsOf(points(lattice(domain), below));
    }

    @Test
    void aSlopingWallFarFromTheOriginKeepsItsFirstRow() {
        double far = 5e6;
        double[][] corners = {{far, far}, {far + 0.8, far + 0.6}, {far + 0.2, far + 1.4}, {far - 0.6, far + 0.8}};
        PointCloud cloud = layered(Domain.of(polygon(corners, "wall", "end", "top", "end")), 2e-5, 2, "wall");

        assertThat(points(cloud, p -> Math.abs(0.8 * (p[1] - far) - 0.6 * (p[0] - far) - 2e-5) < 1e-8))
                .hasSize(11);
    }

    @Test
    void theLayersOfABlockOnTheGroundEndOnTheGroundInPlaceOfItsPoints() {
        Domain domain = new Composition(List.of(
                        new Operand(box(List.of(-0.6, 0.0, -0.6), List.of(0.6, 0.8, 0.6)), true),
                        new Operand(
                                CATALOG.shape(
                                        "box",
                                        Map.of(
                                                "min",
                                                List.of(-0.2, 0, -0.2),
                                                "max",
                                                List.of(0.2, 0.4, 0.2),
                                                "name",
                                                "block")),
                                false)))
                .domain();
        PointCloud cloud = layered(domain, FIRST, 2, "block", "bottom");

        assertThat(levels(points(cloud, p -> p[0] > 0 && p[1] < 1e-6 && Math.abs(p[2]) < 1e-6), 0))
                .containsExactly(new double[] {0.2, 0.21, 0.23, 0.27, 0.35, 0.5, 0.6}, within(1e-6));
        assertThat(area(cloud, "bottom")).isCloseTo(1.2 * 1.2 - 0.4 * 0.4, within(1e-6));
        assertFacesClose(cloud);
    }

    @Test
    void theEstimateOfAFlatLayerIsItsColumnsTimesItsRows() {
        Domain domain = Domain.of(box(List.of(0.0, 0.0), List.of(4.0, 1.0)));
        PointCloud cloud = lattice(domain);
        List<Face> bottom = cloud.faces().stream()
                .filter(face -> face.boundary().equals("bottom"))
                .toList();

        // Steps of 1e-4 times 2 to the powers 0 to 9 are below the spacing. Equal steps fill the height of 1.
        assertThat(new WallLayer(bottom, 1e-4, 2).estimatePoints(domain, cloud)).isBetween(400.0, 440.0);
        assertThat(new WallLayer(bottom, 1e-4, 1).estimatePoints(domain, cloud)).isCloseTo(4e5, within(1.0));
    }

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void inARandomPolygonPointsAreDistinctAndInsideAndTheFirstRowIsAtItsHeight(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] corners = new double[random.nextInt(4, 12)][];
        for (int k = 0; k < corners.length; k++) {
            double angle = 2 * Math.PI * (k + 0.7 * random.nextDouble()) / corners.length;
            double radius = random.nextDouble(0.3, 1.2);
            corners[k] = new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
        }
        Domain domain = seed % 2 == 0
                ? Domain.of(polygon(corners))
                : Domain.of(box(List.of(-1.3, -1.3), List.of(1.3, 1.3)), polygon(corners));
        double first = Math.pow(10, random.nextDouble(-4, -2.5));
        PointCloud cloud = layered(domain, first, random.nextDouble(1.2, 1.8), "polygon");
        PointIndex index = PointIndex.of(cloud, CONTEXT);
        List<Integer> boundary = cloud.faces().stream().map(Face::point).toList();

        List<Integer> faulty = new ArrayList<>();
        for (int i = 0; i < cloud.size(); i++) {
            double[] position = cloud.position(i);
            boolean placed = boundary.contains(i)
                    ? domain.distance(position, 1) < 1e-12
                    : domain.contains(position) && domain.distance(position, 1) > 0.5 * first;
            if (!placed || Math.sqrt(cloud.distanceSquared(i, index.nearest(position, 2)[1])) < 0.01 * first) {
                faulty.add(i);
            }
        }
        assertThat(faulty).isEmpty();
        assertFacesClose(cloud);
        // By the divergence theorem, the faces enclose the polygon's area.
        assertThat(cloud.faces().stream()
                        .mapToDouble(face -> face.weight() * face.normal(0) * cloud.coordinate(face.point(), 0))
                        .sum())
                .isCloseTo(domain.volume(), within(1e-10));
        for (Face face : cloud.faces()) {
            double[] foot = cloud.position(face.point());
            if (face.boundary().equals("polygon")
                    && Arrays.stream(corners).allMatch(c -> Math.hypot(c[0] - foot[0], c[1] - foot[1]) > 20 * first)) {
                double[] above = {foot[0] - first * face.normal(0), foot[1] - first * face.normal(1)};
                assertThat(cloud.position(index.nearest(above, 1)[0])).containsExactly(above, within(1e-6 * first));
            }
        }
    }
}
