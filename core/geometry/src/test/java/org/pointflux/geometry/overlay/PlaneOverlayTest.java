package org.pointflux.geometry.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Field;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;

class PlaneOverlayTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Operand ROOM =
            new Operand(CATALOG.shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(10, 10))), true);

    @Test
    void aBuildingOnTheGroundKeepsItsNameAndTheGroundKeepsItsOwn() {
        Domain domain = domain(ROOM, block("house", 2, 0, 4, 3, false));

        assertThat(domain.volume()).isCloseTo(94, within(1e-12));
        assertThat(lengths(domain))
                .isEqualTo(Map.of("bottom", 8.0, "right", 10.0, "top", 10.0, "left", 10.0, "house", 8.0));
    }

    @Test
    void anAddedShapeOpensTheWallThatItTouches() {
        Domain domain = domain(ROOM, block("duct", 10, 4, 15, 6, true));

        assertThat(domain.volume()).isCloseTo(110, within(1e-12));
        assertThat(domain.parts()).isEqualTo(1);
        assertThat(lengths(domain)).containsEntry("right", 8.0).containsEntry("duct", 12.0);
    }

    @Test
    void shapesAreAppliedInOrder() {
        Operand hole = block("hole", 2, 2, 8, 8, false);
        Operand pond = block("pond", 4, 4, 6, 6, true);

        assertThat(domain(ROOM, hole, pond).volume()).isCloseTo(68, within(1e-12));
        assertThat(domain(ROOM, hole, pond).parts()).isEqualTo(2);
        assertThat(domain(ROOM, pond, hole).volume()).isCloseTo(64, within(1e-12));
    }

    @Test
    void aHoleThatMeetsNothingStaysExact() {
        Operand disk = disk(7, 7, 1);
        assertThat(domain(ROOM, block("house", 2, 0, 4, 3, false), disk).shapes())
                .hasSize(2)
                .endsWith(disk.shape());
    }

    @Test
    void overlappingDisksLeaveTheAreaThatTheLensFormulaGives() {
        double lens = 2 * Math.PI / 3 - Math.sqrt(3) / 2;
        assertThat(domain(ROOM, disk(4, 5, 1), disk(5, 5, 1)).volume())
                .isCloseTo(100 - 2 * Math.PI + lens, within(1e-4));
    }

    @Test
    void aHoleInsideAnotherChangesNothing() {
        assertThat(domain(ROOM, disk(5, 5, 1), block("shed", 3, 3, 7, 7, false)).volume())
                .isCloseTo(84, within(1e-12));
    }

    @Test
    void holesThatShareOnlyACornerLetNothingThrough() {
        Domain domain = domain(ROOM, block("a", 0, 0, 5, 5, false), block("b", 5, 5, 10, 10, false));

        assertThat(domain.parts()).isEqualTo(2);
        assertThat(domain.isVisible(new double[] {4, 6}, new double[] {6, 4}, 1))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1234})
    void tangentDisksCloseTheWayBetweenThem(double angle) {
        Domain domain = domain(ROOM, disk(4, 4, 1), disk(4 + 2 * Math.cos(angle), 4 + 2 * Math.sin(angle), 1));
        assertThat(domain.shapes().get(0).holes()).singleElement().returns(1, Shape::parts);
    }

    @Test
    void noEdgePassesUnderAThinFinOnADisk() {
        Domain domain = domain(ROOM, disk(5, 5, 2), block("fin", 4.9999, 6, 5.0001, 9, false));
        double[][] rim = IntStream.of(-2, 1, 4)
                .mapToObj(k -> new double[] {5 + 2.001 * Math.sin(0.1 * k), 5 + 2.001 * Math.cos(0.1 * k)})
                .toArray(double[][]::new);

        assertThat(domain.isVisible(rim[0], rim[1], 0.5)).isFalse();
        assertThat(domain.isVisible(rim[1], rim[2], 0.5)).isTrue();
    }

    @Test
    void aHoleOutsideTheOutlineIsRefusedByItsNumber() {
        assertThatThrownBy(() -> domain(ROOM, block("house", 2, 0, 4, 3, false), disk(20, 5, 1)))
                .hasMessageContaining("shape.2 lies outside the outline");
    }

    @Test
    void aHoleThatCoversEverythingIsRefused() {
        assertThatThrownBy(() -> domain(ROOM, disk(5, 5, 20))).hasMessageContaining("cover the whole outline");
    }

    /** Blocks on whole numbers touch in every way, and their area is a count of unit squares. */
    @Test
    void randomBlocksLeaveTheSquaresThatPaintingThemInOrderLeaves() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            List<Operand> operands = new ArrayList<>(List.of(ROOM));
            for (int k = 0; k < 8; k++) {
                int x = random.nextInt(9);
                int y = random.nextInt(9);
                operands.add(block("b" + k, x, y, x + random.nextInt(1, 5), y + random.nextInt(1, 5), k % 3 == 2));
            }
            Domain domain = new Composition(operands).domain();
            int squares = 0;
            for (int k = 0; k < 14 * 14; k++) {
                double[] centre = {Math.floorDiv(k, 14) + 0.5, k % 14 + 0.5};
                boolean inside = operands.stream()
                        .filter(operand -> operand.shape().contains(centre))
                        .map(Operand::added)
                        .reduce(false, (before, last) -> last);
                assertThat(domain.contains(centre)).isEqualTo(inside);
                squares += inside ? 1 : 0;
            }
            assertThat(domain.volume()).isCloseTo(squares, within(1e-6));
        }
    }

    @Test
    void theNearestOfManyHolesIsTheOneThatAScanFinds() {
        SplittableRandom random = new SplittableRandom(2);
        List<Shape> holes = IntStream.range(0, 81)
                .mapToObj(k -> disk(1 + Math.floorDiv(k, 9), 1 + k % 9, random.nextDouble(0.05, 0.45))
                        .shape())
                .toList();
        Domain domain = Domain.of(ROOM.shape(), holes.toArray(Shape[]::new));
        NearestShape nearest = new NearestShape(holes);
        for (int trial = 0; trial < 300; trial++) {
            double[] x = random.doubles(2, 0, 10).toArray();
            double least = holes.stream()
                    .mapToDouble(hole -> hole.distance(x, 99))
                    .min()
                    .orElseThrow();

            assertThat(nearest.distance(x)).isEqualTo(least);
            assertThat(domain.distance(x, 99)).isEqualTo(ROOM.shape().distance(x, least));
            assertThat(domain.contains(x)).isEqualTo(holes.stream().noneMatch(hole -> hole.contains(x)));
        }
    }

    private static Map<String, Double> lengths(Domain domain) {
        PointCloud rim = domain.sampleBoundary(Field.constant(1), 0).build();
        return rim.faces().stream()
                .collect(Collectors.groupingBy(
                        Face::boundary,
                        Collectors.collectingAndThen(
                                Collectors.summingDouble(Face::weight), sum -> Math.rint(1e9 * sum) / 1e9)));
    }

    private static Domain domain(Operand... operands) {
        return new Composition(List.of(operands)).domain();
    }

    private static Operand block(String name, double x0, double y0, double x1, double y1, boolean added) {
        return new Operand(
                CATALOG.shape("rectangle", Map.of("min", List.of(x0, y0), "max", List.of(x1, y1), "name", name)),
                added);
    }

    private static Operand disk(double x, double y, double radius) {
        return new Operand(CATALOG.shape("circle", Map.of("center", List.of(x, y), "radius", radius)), false);
    }
}
