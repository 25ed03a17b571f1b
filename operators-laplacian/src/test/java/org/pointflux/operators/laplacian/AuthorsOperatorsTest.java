package org.pointflux.operators.laplacian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;
import org.pointflux.geometry.PointIndex;

/** Compares with the operators that Kwan and Chan published for grid 1. */
class AuthorsOperatorsTest {
    private static final double TOLERANCE = 1e-9;

    @ParameterizedTest
    @CsvSource({"disk, 4531, 44294", "holes, 4071, 39263"})
    void gridOneHasThePublishedSize(String domain, int points, int edges) {
        Operators operators = Setups.lattice(Domains.disk(domain.equals("holes")), 75);
        assertThat(List.of(operators.cloud().size(), operators.graph().edges())).containsExactly(points, edges);
    }

    @ParameterizedTest
    @ValueSource(strings = {"disk", "holes"})
    void everyEntryMatchesTheAuthors(String domain) throws IOException {
        String data = System.getProperty("pointflux.data", "");
        assumeTrue(!data.isEmpty(), "the authors' operators are needed: set -Dpointflux.data");
        List<double[]> points = rows(Path.of(data, "operators", domain + "-points.csv"));
        List<double[]> edges = rows(Path.of(data, "operators", domain + "-edges.csv"));
        Operators operators = Setups.lattice(Domains.disk(domain.equals("holes")), 75);
        PointIndex index = PointIndex.of(operators.cloud(), Setups.threads(1));
        int[] ours = points.stream()
                .mapToInt(row -> index.nearest(Arrays.copyOf(row, 2), 1)[0])
                .toArray();
        double[] ex = operators.stencil().boundaryDiagonal(0);
        double[] ey = operators.stencil().boundaryDiagonal(1);

        assertThat(Arrays.stream(ours).distinct().count())
                .isEqualTo(operators.cloud().size());
        for (int k = 0; k < ours.length; k++) {
            int i = ours[k];
            double[] x = operators.cloud().position(i);
            assertThat(new double[] {x[0], x[1], operators.volume(i), ex[i], ey[i]})
                    .containsExactly(points.get(k), within(TOLERANCE));
        }
        assertThat(edges).hasSize(operators.graph().edges());
        for (double[] row : edges) {
            int i = ours[(int) row[0]];
            int j = ours[(int) row[1]];
            for (int axis = 0; axis < 2; axis++) {
                double q = 0.5
                        * Integer.signum(j - i)
                        * operators.stencil().edgeNormal(operators.graph().edge(i, j), axis);
                assertThat(q).isCloseTo(row[2 + axis], within(TOLERANCE));
            }
        }
    }

    private static List<double[]> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
