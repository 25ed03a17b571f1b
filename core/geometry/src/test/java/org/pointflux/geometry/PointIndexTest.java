package org.pointflux.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Context;
import org.pointflux.api.space.PointCloud;

class PointIndexTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void searchesAgreeWithLookingAtEveryPoint(int dimension) {
        SplittableRandom random = new SplittableRandom(dimension);
        PointCloud.Builder builder = PointCloud.builder(dimension);
        for (int i = 0; i < 2000; i++) {
            // Whole numbers give many ties, as a lattice does.
            builder.add(random.ints(dimension, 0, 40).asDoubleStream().toArray(), 1);
        }
        PointCloud cloud = builder.build();
        PointIndex index = PointIndex.of(cloud, Context.of(2, warning -> {}));

        random.ints(50, 0, cloud.size()).forEach(i -> {
            List<Integer> found = new ArrayList<>();
            index.within(cloud.position(i), 3, found::add);
            assertThat(found)
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, cloud.size())
                            .filter(j -> cloud.distanceSquared(i, j) <= 9)
                            .boxed()
                            .toList());
            assertThat(Arrays.stream(index.nearest(cloud.position(i), 12))
                            .mapToDouble(j -> cloud.distanceSquared(i, j))
                            .toArray())
                    .containsExactly(IntStream.range(0, cloud.size())
                            .mapToDouble(j -> cloud.distanceSquared(i, j))
                            .sorted()
                            .limit(12)
                            .toArray());
        });
    }
}
