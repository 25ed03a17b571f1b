package org.pointflux.geometry.delaunay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.spatial.ExactGeometry;

/** Clouds in the unit square or cube, and what must hold for their triangulations. */
final class SimplexChecks {
    private SimplexChecks() {}

    static PointCloud cloud(double spacing, double[]... positions) {
        PointCloud.Builder cloud = PointCloud.builder(positions[0].length);
        Stream.of(positions).forEach(position -> cloud.add(position, spacing));
        return cloud.build();
    }

    /** A lattice, x fastest, whose interior points are moved at random by up to some spacings. */
    static double[][] lattice(int dimension, int cells, double jitter) {
        SplittableRandom random = new SplittableRandom(cells);
        return IntStream.range(0, (int) Math.pow(cells + 1, dimension))
                .mapToObj(site -> {
                    int[] index = IntStream.range(0, dimension)
                            .map(axis -> site / (int) Math.pow(cells + 1, axis) % (cells + 1))
                            .toArray();
                    double reach = Arrays.stream(index).allMatch(k -> k % cells > 0) ? jitter : 0;
                    return Arrays.stream(index)
                            .mapToDouble(k -> (k + reach * random.nextDouble(-1, 1)) / cells)
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    static List<double[][]> simplices(PointCloud cloud, int[] corners) {
        int width = cloud.dimension() + 1;
        return IntStream.range(0, corners.length / width)
                .mapToObj(s -> Arrays.stream(corners, width * s, width * (s + 1))
                        .mapToObj(cloud::position)
                        .toArray(double[][]::new))
                .toList();
    }

    static double volume(double[][] simplex) {
        return ExactGeometry.orientation(simplex).doubleValue() / (simplex.length == 3 ? 2 : 6);
    }

    /** The simplices use every point, none is inverted, none overlaps another across a facet, and they have a total volume. */
    static void assertTiles(PointCloud cloud, int[] corners, double volume) {
        double[] volumes = simplices(cloud, corners).stream()
                .mapToDouble(SimplexChecks::volume)
                .toArray();
        assertThat(Arrays.stream(corners).distinct().count()).isEqualTo(cloud.size());
        assertThat(Arrays.stream(volumes).min().orElseThrow()).isGreaterThan(-1e-15 * volume);
        assertThat(Arrays.stream(volumes).sum()).isCloseTo(volume, withinPercentage(1e-9));
        int width = cloud.dimension() + 1;
        Map<Set<Integer>, Long> uses = IntStream.range(0, corners.length)
                .mapToObj(apex -> IntStream.range(1, width)
                        .mapToObj(k -> corners[apex - apex % width + (apex + k) % width])
                        .collect(Collectors.toSet()))
                .collect(Collectors.groupingBy(facet -> facet, Collectors.counting()));
        assertThat(Set.copyOf(uses.values())).isSubsetOf(1L, 2L);
    }

    /** No point lies deeper in a circumsphere than a fraction of its radius. Flat simplices have none. */
    static void assertEmptySpheres(PointCloud cloud, int[] corners, double depth) {
        int dimension = cloud.dimension();
        for (double[][] simplex : simplices(cloud, corners)) {
            double[][] edges = Stream.of(simplex)
                    .skip(1)
                    .map(corner -> difference(corner, simplex[0]))
                    .toArray(double[][]::new);
            LUDecomposition lu = new LUDecomposition(MatrixUtils.createRealMatrix(edges));
            if (Math.abs(lu.getDeterminant()) > 1e-9 * Math.pow(cloud.spacing(0), dimension)) {
                double[] centre = lu.getSolver()
                        .solve(MatrixUtils.createRealVector(Stream.of(edges)
                                .mapToDouble(edge -> 0.5 * square(edge))
                                .toArray()))
                        .toArray();
                double nearest = IntStream.range(0, cloud.size())
                        .mapToDouble(i -> square(difference(difference(cloud.position(i), simplex[0]), centre)))
                        .min()
                        .orElseThrow();
                assertThat(Math.sqrt(nearest / square(centre))).isGreaterThan(1 - depth);
            }
        }
    }

    private static double[] difference(double[] a, double[] b) {
        double[] difference = a.clone();
        Arrays.setAll(difference, k -> a[k] - b[k]);
        return difference;
    }

    private static double square(double[] x) {
        double sum = 0;
        for (double component : x) {
            sum += component * component;
        }
        return sum;
    }
}
