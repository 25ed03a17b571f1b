package org.pointflux.solver.march;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pointflux.solver.Setups.CATALOG;
import static org.pointflux.solver.Setups.GAS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.SimulationException;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;
import org.pointflux.solver.Setups;
import org.pointflux.solver.Simulation;

class TimeLoopTest {
    private static final Operators BOX = Setups.lattice(Domains.box(1, 1), 21);
    private static final ConservationLaw ADVECTION = CATALOG.law("advection", Map.of("velocity", List.of(1, 0.5)), 2);
    private static final StateField WAVE = Setups.state(ADVECTION, (x, t) -> Math.sin(3 * (x[0] + x[1] - 1.5 * t)));

    /** The boundary values change in time, so a stage taken at the wrong time would lower the order. */
    @ParameterizedTest
    @CsvSource({"euler, 1", "ssprk22, 2", "ssprk33, 3", "ssprk43, 3"})
    void eachIntegratorHasItsOrder(String name, int order) {
        List<Solution> runs = IntStream.of(128, 256, 512)
                .mapToObj(steps -> Setups.solve(
                        Simulation.builder(
                                        BOX,
                                        ADVECTION,
                                        CATALOG.flux("llf", Map.of(), ADVECTION),
                                        CATALOG.integrator(name, Map.of()))
                                .defaultBoundary(CATALOG.boundary("state", Map.of(), ADVECTION, WAVE))
                                .largestStep(0.25 / steps),
                        WAVE,
                        0.25))
                .toList();
        double ratio = Setups.distance(runs.get(0), runs.get(1)) / Setups.distance(runs.get(1), runs.get(2));
        assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(order, within(0.1));
    }

    @Test
    void stepsLandExactlyOnTheTimesAskedFor() {
        try (Simulation simulation =
                Setups.builder(BOX, ADVECTION, "llf", "state", WAVE).start(WAVE)) {
            for (double time : new SplittableRandom(1).doubles(20).sorted().toArray()) {
                simulation.advanceTo(
                        time, progress -> assertThat(progress.time()).isLessThanOrEqualTo(time));
                assertThat(simulation.time()).isEqualTo(time);
            }
        }
    }

    @Test
    void machSevenInAClosedBoxRedoesStepsAndKeepsMassAndEnergy() {
        StateField flow = Setups.uniformGas(1.4, 5.6, 4.2, 1);
        try (Simulation simulation = Setups.builder(
                        Setups.lattice(Domains.box(1, 1), 41), GAS, "llf", "slip-wall", flow)
                .start(flow)) {
            simulation.advanceTo(
                    0.3,
                    progress -> assertThat(progress.statistics().min().get(3)).isPositive());
            assertThat(simulation.effort().redoneSteps()).isPositive();
            assertThat(simulation.statistics().totals().get(0)).isCloseTo(1.4, withinPercentage(1e-10));
            assertThat(simulation.statistics().totals().get(3)).isCloseTo(1 / 0.4 + 0.7 * 49, withinPercentage(1e-10));
        }
    }

    @Test
    void aBurgersShockMovesAtTheMeanOfItsSides() {
        ConservationLaw burgers = CATALOG.law("burgers", Map.of("direction", List.of(1, 0)), 2);
        StateField shock = Setups.state(burgers, (x, t) -> x[0] < 0.2025 ? 2 : 0);
        Solution end = Setups.solve(
                Setups.builder(Setups.lattice(Domains.box(1, 0.05), 201), burgers, "llf", "outflow", shock),
                shock,
                0.5);
        double front = IntStream.range(0, end.operators().cloud().size())
                .filter(i -> end.conserved(0, i) > 1)
                .mapToDouble(i -> end.operators().cloud().coordinate(i, 0))
                .max()
                .orElseThrow();
        assertThat(front).isCloseTo(0.7025, within(0.006));
    }

    @Test
    void theForceOnAWallOfGasAtRestIsPressureTimesLength() {
        StateField rest = Setups.uniformGas(1, 0, 0, 3);
        try (Simulation simulation =
                Setups.builder(BOX, GAS, "hllc", "slip-wall", rest).start(rest)) {
            assertThat(simulation.boundaryFlux("left")).containsExactly(new double[] {0, -3, 0, 0}, within(1e-13));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void evenACentralFluxIsKeptAdmissibleAndConservative(int order) {
        NumericalFlux central = (left, right, normal, flux) -> {
            Arrays.fill(flux, 0);
            GAS.addFlux(left, normal, 0.5, flux);
            GAS.addFlux(right, normal, 0.5, flux);
            return Math.max(GAS.waveSpeed(left, normal), GAS.waveSpeed(right, normal));
        };
        StateField jump = Setups.state(
                GAS,
                Field.constant(1),
                Field.constant(0),
                Field.constant(0),
                (x, t) -> x[0] + 0.3 * x[1] < 0.52 ? 1000 : 0.01);
        Operators operators = order == 1
                ? Setups.lattice(Domains.box(1, 1), 50)
                : Setups.cells(Domains.box(1, 1), "scattered", Map.of("spacing", 0.02));
        List<Solution> ends = IntStream.of(1, 3)
                .mapToObj(threads -> {
                    try (Simulation simulation = Simulation.builder(
                                    operators, GAS, central, CATALOG.integrator("ssprk43", Map.of()))
                            .order(order)
                            .context(Setups.threads(threads))
                            .defaultBoundary(CATALOG.boundary("periodic", Map.of(), GAS, jump))
                            .start(jump)) {
                        List<Double> totals = simulation.statistics().totals();
                        IntStream.range(0, 40).forEach(step -> simulation.step(1));
                        assertThat(simulation.effort().fallbacks()).isPositive();
                        assertThat(simulation.statistics().min().get(3)).isPositive();
                        IntStream.range(0, 4)
                                .forEach(k -> assertThat(
                                                simulation.statistics().totals().get(k))
                                        .isCloseTo(totals.get(k), within(1e-12 * (1 + totals.get(k)))));
                        return simulation.solution();
                    }
                })
                .toList();
        assertThat(ends.get(1).values()).isDeepEqualTo(ends.get(0).values());
    }

    @Test
    void aStateThatStopsBeingAdmissibleIsReportedAndTheLastGoodOneKept() {
        StateField rest = Setups.uniformGas(1, 0, 0, 1);
        try (Simulation simulation = Setups.builder(BOX, GAS, "hllc", "slip-wall", rest)
                .source((state, x, t, rates) -> rates[3] = -10)
                .start(rest)) {
            assertThatThrownBy(() -> simulation.advanceTo(1))
                    .isInstanceOf(SimulationException.class)
                    .hasMessageMatching(
                            "At t = 0\\.[23]\\d* the state at \\(.*\\) stopped being admissible: p = -.*Check the source.*");
            assertThat(simulation.statistics().min().get(3)).isPositive();
        }
    }

    @Test
    void aStepThatASinkWouldOvershootIsHalved() {
        StateField rest = Setups.uniformGas(1, 0, 0, 1);
        try (Simulation simulation = Setups.builder(BOX, GAS, "llf", "slip-wall", rest)
                .source((state, x, t, rates) -> rates[3] = -1e4 * (state[3] - 1))
                .start(rest)) {
            simulation.step(1);
            assertThat(simulation.effort().redoneSteps()).isPositive();
            assertThat(simulation.statistics().min().get(3)).isPositive();
        }
    }

    @Test
    void aValueThatSwitchesWhereTwoStepsMeetIsOldInTheFirstAndNewInTheSecond() {
        ConservationLaw still = CATALOG.law("advection", Map.of("velocity", List.of(0, 0)), 2);
        Solution end = Setups.solve(
                Setups.builder(BOX, still, "llf", "outflow", WAVE)
                        .source((state, x, t, rates) -> rates[0] = t > 0.3001 && t <= 0.3002 ? 1e4 : 0)
                        .schedule((time, step) ->
                                time < 0.3001 ? 0.3001 : time < 0.3002 ? 0.3002 : Double.POSITIVE_INFINITY),
                Setups.state(still, Field.constant(0)),
                1);
        assertThat(end.conserved(0, 0)).isCloseTo(1, within(1e-9));
    }

    @Test
    void aStepThatCollapsesIsReportedWithItsPlace() {
        List<String> warnings = new ArrayList<>();
        StateField rest = Setups.uniformGas(1, 0, 0, 1);
        try (Simulation simulation = Setups.builder(BOX, GAS, "hllc", "slip-wall", rest)
                .context(Context.of(1, warnings::add))
                .source((state, x, t, rates) ->
                        rates[3] = t > 0.1 && Math.hypot(x[0] - 0.75, x[1] - 0.25) < 0.01 ? 1e7 : 0)
                .start(rest)) {
            simulation.advanceTo(0.1);
            assertThat(warnings).isEmpty();
            IntStream.range(0, 100).forEach(step -> simulation.step(1));
            assertThat(warnings).first().asString().contains("collapsed", "(0.75, 0.25)");
        }
    }
}
