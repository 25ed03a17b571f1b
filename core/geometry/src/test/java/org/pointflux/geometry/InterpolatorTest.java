package org.pointflux.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;

class InterpolatorTest {
    private static final Domain SLIT = Domain.of(rectangle(0, 0, 1, 1), rectangle(0.1, 0.4999, 0.9, 0.5001));

    @Test
    void aLinearFunctionIsReproducedAndNoValueCrossesAWall() {
        SplittableRandom random = new SplittableRandom(1);
        PointCloud.Builder builder = SLIT.sampleBoundary(Field.constant(0.02), 0);
        IntStream.range(0, 2500)
                .forEach(i -> builder.add(
                        new double[] {
                            (i % 50 + random.nextDouble(0.1, 0.9)) / 50, (i / 50 + random.nextDouble(0.1, 0.9)) / 50
                        },
                        0.02));
        PointCloud cloud = builder.build();
        Interpolator interpolator = new Interpolator(SLIT, cloud, Context.of(1, warning -> {}));

        for (int trial = 0; trial < 200; trial++) {
            double[] place = {random.nextDouble(0.2, 0.8), random.nextDouble(0.1, 0.4)};
            assertThat(interpolator.at(place).apply(i -> 3 * cloud.coordinate(i, 0) - cloud.coordinate(i, 1)))
                    .isCloseTo(3 * place[0] - place[1], within(1e-9));
            assertThat(interpolator.at(new double[] {place[0], 0.501}).apply(i -> cloud.coordinate(i, 1) > 0.5 ? 7 : 0))
                    .isEqualTo(7);
        }
    }

    private static Shape rectangle(double... corners) {
        return Catalog.load()
                .shape("rectangle", Map.of("min", Arrays.copyOf(corners, 2), "max", Arrays.copyOfRange(corners, 2, 4)));
    }
}
