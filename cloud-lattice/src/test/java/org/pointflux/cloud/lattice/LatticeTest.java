package org.pointflux.cloud.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.api.space.Shape;

class LatticeTest {
    private static final Catalog CATALOG = Catalog.load();

    /** The shapes have decimal corners on the lattice, few of which a binary number holds exactly. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void allPointsOfAColumnShareItsCoordinateAndWallsKeepTheirs(int dimension) {
        SplittableRandom random = new SplittableRandom(dimension);
        for (int trial = 0; trial < 20; trial++) {
            int[] least = random.ints(dimension, -30, 30).toArray();
            int[] sides = random.ints(dimension, 7, 13).toArray();
            Domain domain = Domain.of(box(least, sides, 0), box(least, sides, 3));
            PointCloud cloud =
                    CATALOG.cloud("lattice", Map.of("spacing", 0.1)).generate(domain, Context.of(1, warning -> {}));
            for (int k = 0; k < dimension; k++) {
                int axis = k;
                assertThat(IntStream.range(0, cloud.size())
                                .mapToDouble(i -> cloud.coordinate(i, axis) + 0.0)
                                .distinct())
                        .hasSize(sides[axis] + 1)
                        .contains(least[axis] / 10.0, (least[axis] + 3) / 10.0, (least[axis] + sides[axis]) / 10.0);
            }
        }
    }

    @Test
    void thePartsInOrderAreTheWholeCloud() {
        Context context = Context.of(2, warning -> {});
        Domain domain = Domain.of(
                CATALOG.shape("circle", Map.of("radius", 3, "points", 250)),
                box(new int[] {3, -12}, new int[] {14, 9}, 0));
        PointCloudGenerator generator = CATALOG.cloud("lattice", Map.of("spacing", 0.1));
        PointCloud whole = generator.generate(domain, context);
        List<PointCloud> parts = IntStream.range(0, 3)
                .mapToObj(part -> generator.generatePart(domain, part, 3, Context.of(1, warning -> {})))
                .toList();
        assertThat(parts.stream().flatMap(LatticeTest::positions).toArray())
                .isEqualTo(positions(whole).toArray());
        assertThat(parts.stream().mapToInt(part -> part.faces().size()).sum())
                .isEqualTo(whole.faces().size());
    }

    private static Stream<double[]> positions(PointCloud cloud) {
        return IntStream.range(0, cloud.size()).mapToObj(cloud::position);
    }

    /** A rectangle or box in tenths, drawn in by a margin. */
    private static Shape box(int[] least, int[] sides, int margin) {
        return CATALOG.shape(
                least.length == 2 ? "rectangle" : "box",
                Map.of(
                        "min",
                                Arrays.stream(least)
                                        .mapToObj(tenths -> (tenths + margin) / 10.0)
                                        .toList(),
                        "max",
                                IntStream.range(0, least.length)
                                        .mapToObj(k -> (least[k] + sides[k] - margin) / 10.0)
                                        .toList()));
    }
}
