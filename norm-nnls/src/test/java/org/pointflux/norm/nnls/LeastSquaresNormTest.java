package org.pointflux.norm.nnls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;

class LeastSquaresNormTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Context CONTEXT = Context.of(2, warning -> {});

    /** The volumes of a chain of points on the unit interval, whose edges have normals of 1 in the order of the points. */
    private static double[] volumes(double... x) {
        PointCloud.Builder cloud = PointCloud.builder(1);
        Arrays.stream(x).forEach(position -> cloud.add(new double[] {position}, 0.25));
        cloud.add(new Face(0, new double[] {-1}, 1, "left"));
        cloud.add(new Face(x.length - 1, new double[] {1}, 1, "right"));
        Graph chain = Graph.of(x.length, CONTEXT, (i, neighbours) -> neighbours.accept(Math.max(0, i - 1)));
        double[][] normals = {
            DoubleStream.generate(() -> 1).limit(chain.edges()).toArray()
        };
        return CATALOG.norm("nnls", Map.of())
                .volumes(
                        Domain.of(CATALOG.shape("interval", Map.of("min", 0, "max", 1))),
                        Stencil.of(cloud.build(), chain, normals),
                        CONTEXT);
    }

    @Test
    void centralDifferencesGetTheWeightsOfTheTrapezoidRule() {
        assertThat(volumes(0, 0.1, 0.4, 1)).containsExactly(new double[] {0.05, 0.2, 0.45, 0.3}, within(1e-15));
    }

    /** The chain turns back, so that the third point's best volume is -0.05. Its edges are 0.4 and 0.3 long. */
    @Test
    void aNegativeVolumeIsRaisedToAMillionthOfTheMeanEdgeLength() {
        assertThat(volumes(0, 0.6, 0.2, 0.5, 1))
                .containsExactly(new double[] {0.3, 0.1, 0.35e-6, 0.4, 0.25}, within(1e-15));
    }

    /** At the origin, these normals differentiate x exactly with a volume of 1/4, and y with one of 3/4. */
    @Test
    void whereTheAxesDisagreeTheVolumeIsTheirMean() {
        PointCloud.Builder cloud = PointCloud.builder(2);
        Stream.of(new double[][] {{0, 0}, {1, 0}, {0, 1}}).forEach(position -> cloud.add(position, 1));
        Graph star = Graph.of(3, CONTEXT, (i, neighbours) -> neighbours.accept(0));
        Domain square = Domain.of(CATALOG.shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(1, 1))));
        Stencil stencil = Stencil.of(cloud.build(), star, new double[][] {{0.5, 0}, {0, 1.5}});
        assertThat(CATALOG.norm("nnls", Map.of()).volumes(square, stencil, CONTEXT)[0])
                .isEqualTo(0.5);
    }
}
