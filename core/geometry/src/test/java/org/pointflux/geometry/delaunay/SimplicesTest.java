package org.pointflux.geometry.delaunay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pointflux.geometry.delaunay.SimplexChecks.assertEmptySpheres;
import static org.pointflux.geometry.delaunay.SimplexChecks.assertTiles;
import static org.pointflux.geometry.delaunay.SimplexChecks.cloud;
import static org.pointflux.geometry.delaunay.SimplexChecks.lattice;
import static org.pointflux.geometry.delaunay.SimplexChecks.simplices;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;

/** The Bowyer-Watson triangulation, in two and three dimensions. */
class SimplicesTest {
    private static final Catalog CATALOG = Catalog.load();

    /** A shear of 1e-3 along the diagonal changes lengths by up to three times that, and a sphere's radius too. */
    private static final double SHEAR_DEPTH = 6e-3;

    private static Shape cube(int dimension, double min, double max) {
        return CATALOG.shape(
                dimension == 2 ? "rectangle" : "box",
                Map.of("min", Collections.nCopies(dimension, min), "max", Collections.nCopies(dimension, max)));
    }

    private static int[] inUnitCube(PointCloud cloud) {
        return Delaunay.simplices(Domain.of(cube(cloud.dimension(), 0, 1)), cloud);
    }

    /** Gives a face to the points that lie on a domain's boundary. Its normal does not matter here. */
    private static PointCloud withBoundary(Domain domain, PointCloud cloud) {
        return cloud.withFaces(IntStream.range(0, cloud.size())
                .filter(i -> domain.distance(cloud.position(i), 1e-9) < 1e-9)
                .mapToObj(i -> new Face(i, Arrays.copyOf(new double[] {1}, cloud.dimension()), 1, "wall"))
                .toList());
    }

    @ParameterizedTest
    @CsvSource({"2, 12, 0", "2, 12, 0.45", "3, 1, 0", "3, 5, 0", "3, 5, 0.45"})
    void theSimplicesTileTheCubeAndHaveEmptySpheres(int dimension, int cells, double jitter) {
        Domain domain = Domain.of(cube(dimension, 0, 1));
        PointCloud cloud = withBoundary(domain, cloud(1.0 / cells, lattice(dimension, cells, jitter)));
        int[] corners = Delaunay.simplices(domain, cloud);
        assertTiles(cloud, corners, 1);
        assertEmptySpheres(cloud, corners, SHEAR_DEPTH);
    }

    @Test
    void everyCubeOfALatticeSplitsIntoSixEqualTetrahedra() {
        PointCloud cloud = cloud(0.25, lattice(3, 4, 0));
        assertThat(simplices(cloud, inUnitCube(cloud)).stream()
                        .map(SimplexChecks::volume)
                        .filter(volume -> volume != 0))
                .hasSize(6 * 64)
                .containsOnly(1.0 / (6 * 64));
    }

    @Test
    void pointsOnOneSphereAllJoinItsCentre() {
        double[][] octahedron = {
            {0.5, 0.5, 0.5}, {0, 0.5, 0.5}, {1, 0.5, 0.5}, {0.5, 0, 0.5}, {0.5, 1, 0.5}, {0.5, 0.5, 0}, {0.5, 0.5, 1}
        };
        PointCloud cloud = cloud(0.5, octahedron);
        assertThat(Arrays.stream(inUnitCube(cloud)).filter(point -> point == 0)).hasSize(8);
        assertTiles(cloud, inUnitCube(cloud), 1.0 / 6);
        PointCloud hollow = cloud(0.5, Arrays.copyOfRange(octahedron, 1, 7));
        assertTiles(hollow, inUnitCube(hollow), 1.0 / 6);
    }

    @Test
    void pointsInAWallOrInALineSpanNoTetrahedron() {
        Domain domain = Domain.of(cube(3, 0, 1));
        double[][] wall =
                Stream.of(lattice(2, 4, 0.3)).map(x -> Arrays.copyOf(x, 3)).toArray(double[][]::new);
        assertThat(Delaunay.simplices(domain, withBoundary(domain, cloud(0.25, wall))))
                .isEmpty();
        assertThat(Delaunay.simplices(domain, withBoundary(domain, cloud(0.25, Arrays.copyOf(wall, 5)))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aHoleIsLeftEmptyAlsoFarFromTheOrigin(int dimension) {
        double far = 1 << 20;
        Domain domain = Domain.of(cube(dimension, far, far + 6), cube(dimension, far + 2, far + 4));
        double[][] sites = Stream.of(lattice(dimension, 6, 0))
                .filter(x -> !Arrays.stream(x).allMatch(coordinate -> coordinate == 0.5))
                .map(x -> Arrays.stream(x)
                        .map(coordinate -> far + Math.rint(6 * coordinate))
                        .toArray())
                .toArray(double[][]::new);
        PointCloud cloud = withBoundary(domain, cloud(1, sites));
        assertTiles(cloud, Delaunay.simplices(domain, cloud), Math.pow(6, dimension) - Math.pow(2, dimension));
    }

    @Test
    void theTetrahedraDoNotDependOnTheOrderOfThePoints() {
        double[][] sites = lattice(3, 3, 0);
        Set<Set<String>> inOrder = asSets(cloud(1.0 / 3, sites));
        Collections.shuffle(Arrays.asList(sites), new Random(1));
        assertThat(asSets(cloud(1.0 / 3, sites))).isEqualTo(inOrder);
    }

    private static Set<Set<String>> asSets(PointCloud cloud) {
        return simplices(cloud, inUnitCube(cloud)).stream()
                .map(simplex -> Stream.of(simplex).map(Arrays::toString).collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    }

    @Test
    void oneDimensionIsRefused() {
        Domain line = Domain.of(CATALOG.shape("interval", Map.of("min", 0, "max", 1)));
        assertThatThrownBy(() -> Delaunay.simplices(line, cloud(1, new double[] {0})))
                .hasMessage("Simplices need two or three dimensions, not 1");
    }
}
