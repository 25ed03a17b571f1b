package org.pointflux.solver.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pointflux.solver.Setups.CATALOG;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Field;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;
import org.pointflux.solver.Setups;
import org.pointflux.solver.Simulation;

class CrossSectionsTest {
    private static final ConservationLaw WATER = CATALOG.law("shallow-water", Map.of(), 2);
    private static final StateField STREAM =
            Setups.state(WATER, Field.constant(2), Field.constant(3), Field.constant(0));

    private static double flow(Simulation simulation, double... ends) {
        return simulation.flowsAcross(List.of(ends)).get()[0];
    }

    @ParameterizedTest
    @CsvSource({"lattice, 1", "lattice, 2", "scattered, 2"})
    void aStreamCrossesAnyLineThatSpansItFromLeftToRight(String cloud, int order) {
        Operators operators = order == 1
                ? Setups.lattice(Domains.box(2, 1), 61)
                : Setups.cells(Domains.box(2, 1), cloud, Map.of("spacing", 0.035));
        try (Simulation simulation = Setups.builder(operators, WATER, "hll", "outflow", STREAM)
                .order(order)
                .start(STREAM)) {
            SplittableRandom random = new SplittableRandom(1);
            for (int trial = 0; trial < 10; trial++) {
                assertThat(flow(simulation, random.nextDouble(0.2, 1.8), -1, random.nextDouble(0.2, 1.8), 2))
                        .isCloseTo(6, within(1e-8));
            }
            assertThat(flow(simulation, 1, 1, 1, 0)).as("from wall to wall").isCloseTo(-6, within(1e-8));
            assertThat(flow(simulation, 2, 0, 2, 1)).as("along the outlet").isCloseTo(6, within(1e-8));
            assertThat(flow(simulation, 0, 0, 0, 1)).as("along the inlet").isCloseTo(6, within(1e-8));
            assertThat(flow(simulation, 1.01, 0.21, 1.01, 0.72))
                    .as("within it")
                    .isCloseTo(6 * 0.51, withinPercentage(2));
        }
    }

    /** The points' own discharges are far off here, since most of the water passes from one coarse pond to the next. */
    @Test
    void allTheRainOnHummocksUpstreamCrossesALineOnceThePondsAreFull() {
        Field bed = (x, t) -> -0.1 * x[0] + 0.8 * Math.sin(x[0] / 7) * Math.cos(x[1] / 5);
        ConservationLaw water = CATALOG.law("shallow-water", Map.of("bed", bed, "manning", 0.04, "rain", 2e-4), 2);
        StateField dry = Setups.state(water, Field.constant(0), Field.constant(0), Field.constant(0));
        Operators cells = Setups.cells(Domains.box(100, 50), "scattered", Map.of("spacing", 5));
        try (Simulation simulation = Setups.builder(cells, water, "hll", "slip-wall", dry)
                .boundary("right", CATALOG.boundary("free-outflow", Map.of(), water, dry))
                .order(2)
                .start(dry)) {
            simulation.advanceTo(1000);
            assertThat(flow(simulation, 60, 0, 60, 50)).isCloseTo(2e-4 * 60 * 50, withinPercentage(1.5));
        }
    }
}
