package org.pointflux.cloud.scattered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;

class ScatteredTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Context CONTEXT = Context.of(2, warning -> {});

    private static Domain cube(int dimension) {
        return Domain.of(
                dimension == 1
                        ? CATALOG.shape("interval", Map.of("min", 0, "max", 1))
                        : CATALOG.shape(
                                dimension == 2 ? "rectangle" : "box",
                                Map.of(
                                        "min",
                                        Collections.nCopies(dimension, 0),
                                        "max",
                                        Collections.nCopies(dimension, 1))));
    }

    private static PointCloud generate(int dimension, Map<String, ?> options) {
        return CATALOG.cloud("scattered", options).generate(cube(dimension), CONTEXT);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.01", "2, 0.04", "3, 0.2"})
    void pointsKeepTheirDistanceAndLeaveNoLargeHole(int dimension, double spacing) {
        PointCloud cloud = generate(dimension, Map.of("spacing", spacing));
        Domain domain = cube(dimension);
        PointIndex index = PointIndex.of(cloud, CONTEXT);
        Set<Integer> boundary = cloud.faces().stream().map(Face::point).collect(Collectors.toSet());
        IntStream.range(0, cloud.size()).filter(i -> !boundary.contains(i)).forEach(i -> {
            assertThat(Math.sqrt(cloud.distanceSquared(i, index.nearest(cloud.position(i), 2)[1])))
                    .isGreaterThanOrEqualTo(0.8 * spacing);
            assertThat(domain.distance(cloud.position(i), spacing)).isGreaterThanOrEqualTo(0.4 * spacing);
        });
        // A maximal sampling would leave no position more than 0.8 spacings from a point.
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            List<Integer> near = new ArrayList<>();
            index.within(random.doubles(dimension).toArray(), 1.1 * spacing, near::add);
            assertThat(near).isNotEmpty();
        }
    }

    /** The integral of 1 / h^2 is 2500, and twice as much over the left half as over the right. */
    @Test
    void theDensityFollowsAGradedSpacing() {
        Field spacing = (x, t) -> 0.02 / Math.sqrt(2) * (1 + x[0]);
        PointCloud cloud = generate(2, Map.of("spacing", spacing));
        long left = IntStream.range(0, cloud.size())
                .filter(i -> cloud.coordinate(i, 0) < 0.5)
                .count();
        assertThat(cloud.size()).isCloseTo(2500, withinPercentage(15));
        assertThat((double) left / (cloud.size() - left)).isCloseTo(2, withinPercentage(10));
    }

    @Test
    void theSeedChoosesThePointsAndRefiningHalvesTheSpacing() {
        double[] last = last(Map.of("spacing", 0.1, "seed", 1));
        assertThat(last(Map.of("spacing", 0.2, "refine", 1, "seed", 1))).isEqualTo(last);
        assertThat(last(Map.of("spacing", 0.1, "seed", 2))).isNotEqualTo(last);
    }

    private static double[] last(Map<String, ?> options) {
        PointCloud cloud = generate(2, options);
        return cloud.position(cloud.size() - 1);
    }

    @Test
    void aSpacingThatIsNegativeSomewhereOrTooLargeIsRefused() {
        Field dip = (x, t) -> Math.hypot(x[0] - 0.5, x[1] - 0.5) - 0.1;
        assertThatThrownBy(() -> generate(2, Map.of("spacing", dip)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("it must be positive everywhere");
        assertThatThrownBy(() -> generate(2, Map.of("spacing", 2)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no point fits inside");
    }
}
