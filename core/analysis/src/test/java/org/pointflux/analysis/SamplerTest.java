package org.pointflux.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Field;
import org.pointflux.api.run.Solution;
import org.pointflux.solver.Simulation;

class SamplerTest {
    private static final Solution SLOPE = Square.gas((x, t) -> 1 + x[0] + 2 * x[1], (x, t) -> 1 + x[0]);
    private static final Sampler SAMPLER = new Sampler(Square.DOMAIN, SLOPE);

    @Test
    void aLineIsExactForALinearFieldAndNaNOutsideTheDomain() {
        Line line = new Line(new double[] {0.25, 0.5}, new double[] {2.5, 0.5}, 4);
        double[] density = SAMPLER.at(line.positions()).values(SLOPE, "rho");
        assertThat(line.distances()).containsExactly(0, 0.75, 1.5, 2.25);
        assertThat(Arrays.copyOf(density, 3)).containsExactly(new double[] {2.25, 3, 3.75}, within(1e-8));
        assertThat(density[3]).isNaN();
    }

    @Test
    void probesReadARunningSimulationAsTheyReadItsSolution() {
        Probes probes = SAMPLER.at(List.of(new double[] {0.33, 1.7}, new double[] {2, 0.1}));
        try (Simulation simulation = Square.start(SLOPE)) {
            simulation.advanceTo(0.1);
            assertThat(probes.values(simulation)).isDeepEqualTo(probes.values(simulation.solution()));
            assertThat(probes.values(simulation)[0][1])
                    .as("the gas runs toward the lower pressure")
                    .isNegative();
        }
    }

    @Test
    void aLakeStaysLevelUpToItsShore() {
        Field bed = (x, t) -> x[0] - 1.1;
        Solution lake = Square.atRest(
                Square.CATALOG.law("shallow-water", Map.of("bed", bed), 2), (x, t) -> Math.max(0, -bed.at(x, t)), bed);
        Probes shore = new Sampler(Square.DOMAIN, lake).at(List.of(new double[] {1.05, 0.9}, new double[] {1.15, 0.9}));
        assertThat(shore.values(lake, "h")).containsExactly(new double[] {0.05, 0}, within(1e-8));
        assertThat(shore.values(lake, "level")).containsExactly(new double[] {0, 0.05}, within(1e-8));
    }

    @Test
    void aWrongDimensionOrVariableIsRefused() {
        assertThatThrownBy(() -> SAMPLER.at(List.of(new double[] {1}))).hasMessageContaining("2 coordinates");
        assertThatThrownBy(() -> SAMPLER.at(List.of(new double[] {1, 1})).values(SLOPE, "roh"))
                .hasMessageContaining("Did you mean \"rho\"?");
    }
}
