package org.pointflux.adjacency.delaunay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.PointIndex;

class DelaunayTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Context CONTEXT = Context.of(2, warning -> {});

    private static final Domain SQUARE =
            Domain.of(CATALOG.shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(8, 8))));

    private static PointCloud lattice(Domain domain) {
        return CATALOG.cloud("lattice", Map.of("spacing", 1)).generate(domain, CONTEXT);
    }

    private static Graph connect(Domain domain, PointCloud cloud, int degree) {
        return CATALOG.adjacency("delaunay", Map.of("degree", degree)).connect(domain, cloud, CONTEXT);
    }

    /** The rings of a triangular lattice have 6 and 12 points. */
    @ParameterizedTest
    @CsvSource({"1, 6", "2, 18"})
    void aLatticePointIsJoinedToItsRings(int degree, int neighbours) {
        PointCloud cloud = lattice(SQUARE);
        Graph graph = connect(SQUARE, cloud, degree);
        int centre = PointIndex.of(cloud, CONTEXT).nearest(new double[] {4, 4}, 1)[0];
        assertThat(IntStream.range(0, cloud.size()).filter(j -> graph.edge(centre, j) >= 0))
                .hasSize(neighbours);
    }

    @Test
    void boundaryPointsAreJoinedOnlyAtTheTwoCornersThatNoDiagonalReaches() {
        PointCloud cloud = lattice(SQUARE);
        Graph graph = connect(SQUARE, cloud, 1);
        Set<Integer> boundary = cloud.faces().stream().map(Face::point).collect(Collectors.toSet());
        assertThat(graph.parts()).containsOnly(0);
        assertThat(graph.filter(CONTEXT, (i, j) -> boundary.contains(i) && boundary.contains(j))
                        .edges())
                .isEqualTo(4);
    }

    @Test
    void bothOfTwoPointsThatNearlyCoincideAreJoined() {
        PointCloud.Builder points = SQUARE.sampleBoundary(Field.constant(4), 0);
        points.add(new double[] {4, 4}, 4);
        points.add(new double[] {4, 4 + 1e-8}, 4);
        assertThat(connect(SQUARE, points.build(), 1).parts()).containsOnly(0);
    }

    @Test
    void otherDimensionsAreRefused() {
        Domain line = Domain.of(CATALOG.shape("interval", Map.of("min", 0, "max", 8)));
        assertThatThrownBy(() -> connect(line, lattice(line), 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("two dimensions only");
    }

    @Test
    void edgesStayShortAroundFinelySampledHoles() {
        Domain domain =
                Domain.of(CATALOG.shape("circle", Map.of("radius", 3, "points", 250)), hole(1), hole(2), hole(3));
        PointCloud cloud =
                CATALOG.cloud("lattice", Map.of("across", 75, "refine", 2)).generate(domain, CONTEXT);
        Graph.Neighbourhood near = connect(domain, cloud, 2).neighbours();
        // No empty circle of the cloud is wider than two spacings, and an edge of degree 2 spans two of them.
        cloud.faces()
                .forEach(face -> near.of(
                        face.point(),
                        j -> assertThat(Math.sqrt(cloud.distanceSquared(face.point(), j)))
                                .isLessThan(4 * cloud.spacing(j))));
    }

    private static Shape hole(int k) {
        double angle = k * 2 * Math.PI / 3;
        return CATALOG.shape(
                "circle",
                Map.of(
                        "center",
                        List.of(1.5 * Math.cos(angle), 1.5 * Math.sin(angle)),
                        "radius",
                        2.0 / 3,
                        "points",
                        60));
    }
}
