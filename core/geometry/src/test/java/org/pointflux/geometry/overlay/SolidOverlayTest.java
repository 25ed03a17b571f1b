package org.pointflux.geometry.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.Surfaces;
import org.pointflux.geometry.Vector;

class SolidOverlayTest {
    private static final int TRIALS = Integer.getInteger("pointflux.overlays", 20);
    private static final Catalog CATALOG = Catalog.load();
    private static final Operand ROOM =
            new Operand(CATALOG.shape("box", Map.of("min", List.of(0, 0, 0), "max", List.of(10, 10, 10))), true);

    @Test
    void aBuildingOnTheGroundKeepsItsNameAndTheGroundKeepsItsOwn() {
        Domain domain = domain(ROOM, block("house", false, 2, 2, 0, 4, 5, 3));

        assertThat(domain.volume()).isCloseTo(982, within(1e-10));
        assertThat(area(domain, "house")).isCloseTo(6 + 10 * 3, within(1e-10));
        assertThat(area(domain, "back")).isCloseTo(94, within(1e-10));
        assertThat(area(domain, "front")).isCloseTo(100, within(1e-10));
    }

    @Test
    void anAddedShapeOpensTheWallThatItTouchesAndALaterHoleClosesItUnderItsOwnName() {
        Operand duct = block("duct", true, 10, 4, 4, 15, 6, 6);
        assertThat(area(domain(ROOM, duct), "right")).isCloseTo(96, within(1e-10));
        assertThat(domain(ROOM, duct).parts()).isEqualTo(1);

        Domain closed = domain(ROOM, duct, block("lid", false, 9, 3, 3, 10, 7, 7));
        assertThat(closed.volume()).isCloseTo(1000 + 20 - 16, within(1e-10));
        assertThat(closed.parts()).isEqualTo(2);
        assertThat(area(closed, "lid")).isCloseTo(16 + 16 + 4, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1.5, 1e-7, 1.999, 2})
    void aSphereThatSinksIntoTheFloorLosesACap(double height) {
        Domain domain = domain(ROOM, sphere(2, 5, 5, height));
        double above = Math.min(4, 2 + height);

        assertThat(1000 - domain.volume()).isCloseTo(Math.PI * above * above * (2 - above / 3), withinPercentage(0.3));
        assertThat(area(domain, "sphere")).isCloseTo(4 * Math.PI * above, withinPercentage(3));
        assertClosed(domain.shapes().get(0));
    }

    @Test
    void twoSpheresOverlapInALens() {
        Domain domain = domain(ROOM, sphere(2, 4, 5, 5), sphere(2, 6, 5, 5));
        assertThat(1000 - domain.volume()).isCloseTo(Math.PI * (64 - 10) / 3, withinPercentage(0.1));
        assertClosed(domain.shapes().get(0));
    }

    @Test
    void aHoleThatMeetsNothingStaysExactAndOneInsideAnotherVanishes() {
        Operand ball = sphere(1, 7, 7, 7);
        assertThat(domain(ROOM, block("house", false, 2, 2, 0, 4, 5, 3), ball).shapes())
                .hasSize(2)
                .endsWith(ball.shape());
        assertThat(domain(ROOM, block("case", false, 5, 5, 5, 9, 9, 9), ball).volume())
                .isCloseTo(936, within(1e-10));
        assertThatThrownBy(() -> domain(ROOM, sphere(1, 20, 5, 5))).hasMessageContaining("shape.1 lies outside");
    }

    @Test
    void aWallThinnerThanTheToleranceForContactStays() {
        Domain domain = domain(ROOM, block("foil", false, 5, -1, -1, 5 + 1e-6, 11, 11));
        assertThat(domain.parts()).isEqualTo(2);
        assertThat(area(domain, "foil")).isCloseTo(200, within(1e-9));
    }

    @Test
    void noEdgePassesThroughTheLineWhereTwoBuildingsTouch() {
        Domain domain = domain(ROOM, block("a", false, 0, 0, 0, 5, 5, 10), block("b", false, 5, 5, 0, 10, 10, 10));

        assertThat(domain.parts()).isEqualTo(2);
        assertThat(domain.volume()).isCloseTo(500, within(1e-5));
        for (double z : new double[] {0, 4, 10}) {
            assertThat(domain.isVisible(new double[] {4, 6, z}, new double[] {6, 4, z}, 1))
                    .isFalse();
            assertThat(domain.isVisible(new double[] {4, 6, z}, new double[] {3, 7, z}, 1))
                    .isTrue();
        }
    }

    @Test
    void aSealedPocketIsDroppedWithAWarning() {
        Domain domain = domain(ROOM, block("wall", false, 0, 0, 0, 3, 3, 3), block("void", true, 1, 1, 1, 2, 2, 2));
        List<String> warnings = new ArrayList<>();
        Domain solved = domain.withoutPockets(Field.constant(1));
        solved.shapes().get(0).report(Context.of(1, warnings::add));

        assertThat(solved.volume()).isCloseTo(973, within(1e-10));
        assertThat(warnings).singleElement().asString().contains("pocket");
        assertThat(domain.withoutPockets(Field.constant(0.5)).parts()).isEqualTo(2);
    }

    /** Ranks, and a resumed run, each combine the shapes anew. */
    @Test
    void theSameShapesGiveTheSameFacetsEveryTime() {
        List<Operand> town = List.of(ROOM, block("a", false, 6, 1, 0, 8, 3, 3), block("b", false, 1, 2, 0, 4, 7, 10));
        List<double[]> first = combined(town).facets();
        for (int repeat = 0; repeat < 10; repeat++) {
            assertThat(combined(town).facets()).containsExactlyElementsOf(first);
        }
    }

    /** Whole coordinates make many faces, edges and corners coincide; turning and rounding them makes that inexact. */
    @Test
    void blocksFillAsManyUnitCubesAsCountingGivesHoweverTheyAreTurnedAndRounded() {
        for (int seed = 0; seed < 3 * TRIALS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            UnaryOperator<Vector> turn = seed % 3 == 0 ? UnaryOperator.identity() : rotation(random);
            UnaryOperator<Vector> move = seed % 3 < 2 ? turn : place -> rounded(turn.apply(place));
            List<Operand> blocks = new ArrayList<>(List.of(block("room", true, 0, 0, 0, 6, 6, 6)));
            for (int k = 0; k < 7; k++) {
                int[] low = random.ints(3, -1, 6).toArray();
                blocks.add(block(
                        "block",
                        random.nextInt(3) == 0,
                        IntStream.range(0, 6)
                                .mapToDouble(n -> low[n % 3] + n / 3 * random.nextInt(1, 5))
                                .toArray()));
            }
            long cubes = IntStream.range(0, 1000)
                    .mapToObj(n -> new double[] {n % 10 - 0.5, n / 10 % 10 - 0.5, Math.floorDiv(n, 100) - 0.5})
                    .filter(centre -> blocks.stream()
                            .filter(block -> block.shape().contains(centre))
                            .map(Operand::added)
                            .reduce(false, (earlier, later) -> later))
                    .count();
            Shape result =
                    combined(blocks.stream().map(block -> moved(block, move)).toList());

            assertThat(result.volume()).as("seed %d", seed).isCloseTo(cubes, within(seed % 3 < 2 ? 1e-5 : 1e-3));
            assertClosed(result);
        }
    }

    /** Each house is taller and narrower than those before it, so that none lies within another. */
    @Test
    void housesInOneFileThatShareCornersAndWallsAreUnited() {
        for (int seed = 0; seed < TRIALS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<double[]> facets = new ArrayList<>();
            int[] heights = new int[64];
            for (int height = 1; height <= 4; height++) {
                int x = random.nextInt(5);
                int y = 2 * random.nextInt(3);
                int width = 5 - height;
                facets.addAll(block("house", true, x, y, 0, x + width, y + 2, height)
                        .shape()
                        .facets());
                for (int k = 0; k < 2 * width; k++) {
                    heights[8 * (x + k / 2) + y + k % 2] = height;
                }
            }
            Shape town = ShellUnion.of(facets, Collections.nCopies(facets.size(), "town"))
                    .shape();

            assertThat(town.volume())
                    .as("seed %d", seed)
                    .isCloseTo(IntStream.of(heights).sum(), within(1e-9));
            assertClosed(town);
        }
    }

    /** The union of A and B is A less B, and B. */
    @Tag("long")
    @Test
    void theVolumesOfTurnedBlocksAndSpheresAddUp() {
        for (int seed = 0; seed < TRIALS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Operand first = moved(block("a", true, -2, -1, -1, 2, 1, 1), rotation(random));
            Operand second = moved(
                    seed % 20 == 0 ? sphere(random.nextDouble(0.5, 2), 1, 0, 0) : block("b", false, 0, 0, 0, 3, 1, 2),
                    rotation(random));
            Shape union = combined(List.of(first, new Operand(second.shape(), true)));
            Shape difference = combined(List.of(first, second));

            assertThat(union.volume() - difference.volume())
                    .as("seed %d", seed)
                    .isCloseTo(second.shape().volume(), within(1e-5));
            assertClosed(union);
            assertClosed(difference);
        }
    }

    /** As many triangles must run along each edge one way as the other. */
    private static void assertClosed(Shape shape) {
        Map<List<Vector>, Integer> surplus = new HashMap<>();
        for (double[] facet : shape.facets()) {
            for (int k = 0; k < 9; k += 3) {
                Vector from = Vector.of(facet, k);
                Vector to = Vector.of(facet, (k + 3) % 9);
                surplus.merge(List.of(from, to), 1, Integer::sum);
                surplus.merge(List.of(to, from), -1, Integer::sum);
            }
        }
        assertThat(Set.copyOf(surplus.values())).containsOnly(0);
    }

    private static double area(Domain domain, String name) {
        return domain.sampleBoundary(Field.constant(0.5), 0).build().faces().stream()
                .collect(Collectors.groupingBy(Face::boundary, Collectors.summingDouble(Face::weight)))
                .getOrDefault(name, 0.0);
    }

    private static Domain domain(Operand... operands) {
        return new Composition(List.of(operands)).domain();
    }

    private static Shape combined(List<Operand> operands) {
        return new SolidOverlay(operands)
                .combine(IntStream.range(0, operands.size()).boxed().toList());
    }

    private static Operand block(String name, boolean added, double... corners) {
        List<Double> numbers = Arrays.stream(corners).boxed().toList();
        return new Operand(
                CATALOG.shape("box", Map.of("name", name, "min", numbers.subList(0, 3), "max", numbers.subList(3, 6))),
                added);
    }

    private static Operand sphere(double radius, double x, double y, double z) {
        return new Operand(CATALOG.shape("sphere", Map.of("radius", radius, "center", List.of(x, y, z))), false);
    }

    private static Operand moved(Operand operand, UnaryOperator<Vector> move) {
        List<double[]> facets = operand.shape().facets();
        return new Operand(
                new Surfaces(facets, Collections.nCopies(facets.size(), "moved"))
                        .moved(move)
                        .shape(),
                operand.added());
    }

    /** Rodrigues' formula, about a random axis. */
    private static UnaryOperator<Vector> rotation(SplittableRandom random) {
        Vector axis = Vector.of(random.doubles(3, -1, 1).toArray(), 0).unit();
        double angle = random.nextDouble(Math.PI);
        return place -> place.times(Math.cos(angle))
                .plus(axis.cross(place).times(Math.sin(angle)))
                .plus(axis.times(axis.dot(place) * (1 - Math.cos(angle))));
    }

    private static Vector rounded(Vector place) {
        return new Vector((float) place.x(), (float) place.y(), (float) place.z());
    }
}
