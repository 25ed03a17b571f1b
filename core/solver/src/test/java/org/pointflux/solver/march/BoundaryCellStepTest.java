package org.pointflux.solver.march;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pointflux.solver.Setups.CATALOG;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Field;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.physics.StiffSource;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;
import org.pointflux.solver.Setups;
import org.pointflux.solver.Simulation;

/** At second order, the small cells on a boundary do not shorten the step. */
class BoundaryCellStepTest {
    /** With a sound speed of 1, a square of side h allows h / 4, and the quarter cell in a corner h / 8. */
    @ParameterizedTest
    @CsvSource({"1, 8", "2, 4"})
    void aLatticeTakesTheStepOfItsWholeCells(int order, double fraction) {
        assertThat(firstStep(Setups.GAS, Setups.uniformGas(1.4, 0, 0, 1), order))
                .isCloseTo(0.05 / fraction, withinPercentage(1e-9));
    }

    /** Water of depth 1 / g has a wave speed of 1. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.03})
    void soDoesWaterWithOrWithoutFriction(double manning) {
        ConservationLaw water = CATALOG.law("shallow-water", Map.of("manning", manning), 2);
        StateField still = Setups.state(water, Field.constant(1 / 9.81), Field.constant(0), Field.constant(0));
        assertThat(firstStep(water, still, 2)).isCloseTo(0.05 / 4, withinPercentage(1e-9));
    }

    @Test
    void aStiffSourceOfFirstOrderKeepsTheShorterStep() {
        ConservationLaw water = CATALOG.law("shallow-water", Map.of("manning", 0.03), 2);
        StiffSource backwardEuler = water.stiffSource().orElseThrow()::relax;
        ConservationLaw law = (ConservationLaw) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ConservationLaw.class},
                (proxy, method, arguments) -> method.getName().equals("stiffSource")
                        ? Optional.of(backwardEuler)
                        : method.invoke(water, arguments));
        StateField still = Setups.state(law, Field.constant(1 / 9.81), Field.constant(0), Field.constant(0));
        assertThat(firstStep(law, still, 2)).isCloseTo(0.05 / 8, withinPercentage(1e-9));
    }

    private static double firstStep(ConservationLaw law, StateField still, int order) {
        Operators cells = Setups.cells(Domains.box(1, 1), "lattice", Map.of("across", 21));
        try (Simulation simulation = start(cells, law, still, order)) {
            simulation.step(1);
            return simulation.stepSize();
        }
    }

    private static Simulation start(Operators cells, ConservationLaw law, StateField initial, int order) {
        return Simulation.builder(cells, law, CATALOG.flux("llf", Map.of(), law), CATALOG.integrator("euler", Map.of()))
                .order(order)
                .cfl(1)
                .defaultBoundary(CATALOG.boundary("slip-wall", Map.of(), law, initial))
                .start(initial);
    }

    /** The half cell at the end is the only wet one, and its water leaves at the wave speed, so a longer step would overdraw it. */
    @Test
    void aBoundaryCellThatEmptiesAtOnceStaysAdmissibleAndLosesNothing() {
        ConservationLaw water = CATALOG.law("shallow-water", Map.of(), 1);
        Operators cells = Setups.cells(
                Domain.of(CATALOG.shape("interval", Map.of("min", 0, "max", 1))), "lattice", Map.of("across", 21));
        Field depth = (x, t) -> x[0] < 0.01 ? 1 : 0;
        StateField initial = StateField.ofPrimitives(water, List.of(depth, Field.constant(300)));
        try (Simulation simulation = start(cells, water, initial, 2)) {
            for (int step = 0; step < 50; step++) {
                simulation.step(1);
                assertThat(simulation.statistics().min().get(0)).isNotNegative();
                assertThat(simulation.statistics().totals().get(0)).isCloseTo(0.025, withinPercentage(1e-10));
            }
        }
    }
}
