package org.pointflux.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VortexProblemTest {
    private static double pressure(double radius) {
        double[] u = VortexProblem.state(radius, 0);
        return 0.4 * (u[3] - 0.5 * (u[1] * u[1] + u[2] * u[2]) / u[0]);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 2.5})
    void theVortexIsIsentropicAndItsPressureHoldsTheSwirl(double radius) {
        double[] u = VortexProblem.state(radius, 0);
        double swirl = u[2] / u[0] - 1;
        assertThat(pressure(radius)).isCloseTo(Math.pow(u[0], 1.4), within(1e-14));
        assertThat((pressure(radius + 1e-5) - pressure(radius - 1e-5)) / 2e-5)
                .isCloseTo(u[0] * swirl * swirl / radius, within(1e-8));
    }

    @Test
    void aMeshOfOneCellListsItsSquareItsNodesAndItsSides() {
        assertThat(new VortexProblem(1, 0).mesh().lines())
                .containsExactly(
                        "NDIME= 2",
                        "NELEM= 1",
                        "9 0 1 3 2",
                        "NPOIN= 4",
                        "-8.0 -8.0 0",
                        "8.0 -8.0 1",
                        "-8.0 8.0 2",
                        "8.0 8.0 3",
                        "NMARK= 1",
                        "MARKER_TAG= far",
                        "MARKER_ELEMS= 4",
                        "3 0 1",
                        "3 0 2",
                        "3 2 3",
                        "3 1 3");
    }

    @Test
    void theRestartFileHasTheJitteredNodesOfTheMesh() {
        VortexProblem problem = new VortexProblem(4, 0.2);
        assertThat(problem.restart()
                        .lines()
                        .skip(1)
                        .map(line -> line.split(", "))
                        .map(row -> row[1] + " " + row[2] + " " + row[0]))
                .hasSize(25)
                .isSubsetOf(problem.mesh().lines().toList());
    }

    /** The density is 1 far from the vortex, and each node stands for a square of side 4. */
    @Test
    void theErrorIsTheDiscreteL2NormOfTheNamedColumn() {
        assertThat(new VortexProblem(4, 0).error("\"rho\", \"y\", \"x\"\n1.3, -8, -8\n0.6, 8, -8\n", "x", "y", "rho"))
                .isCloseTo(2, within(1e-12));
    }
}
