package org.pointflux.solver.march;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.solver.Setups.CATALOG;
import static org.pointflux.solver.Setups.GAS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Field;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.physics.StiffSource;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;
import org.pointflux.solver.Setups;
import org.pointflux.solver.Simulation;
import org.pointflux.solver.SimulationBuilder;

class MassBalanceTest {
    private static final Operators CELLS = Setups.cells(Domains.disk(true), "scattered", Map.of("spacing", 0.4));
    private static final StateField STREAM = Setups.uniformGas(1, 0.5, 0, 1);

    /** A scalar that moves along x, and decays by a stiff source. */
    private static final class Decay implements ConservationLaw {
        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public List<String> conserved() {
            return List.of("u");
        }

        @Override
        public void addFlux(double[] state, double[] normal, double weight, double[] flux) {
            flux[0] += weight * normal[0] * state[0];
        }

        @Override
        public double waveSpeed(double[] state, double[] normal) {
            return Math.abs(normal[0]);
        }

        @Override
        public Optional<StiffSource> stiffSource() {
            return Optional.of((state, step) -> state[0] /= 1 + 3 * step);
        }
    }

    private static SimulationBuilder builder(
            ConservationLaw law, String flux, String integrator, String boundary, StateField outside) {
        return Simulation.builder(
                        CELLS, law, CATALOG.flux(flux, Map.of(), law), CATALOG.integrator(integrator, Map.of()))
                .context(Setups.threads(2))
                .defaultBoundary(CATALOG.boundary(boundary, Map.of(), law, outside));
    }

    @ParameterizedTest
    @ValueSource(strings = {"euler", "ssprk43", "rk4", "ssprk104"})
    void boundariesAndBothKindsOfSourceExplainAllWithAnyIntegrator(String integrator) {
        ConservationLaw law = new Decay();
        StateField wave = Setups.state(law, (x, t) -> 2 + Math.sin(5 * t + x[1]));
        try (Simulation simulation = builder(law, "llf", integrator, "state", wave)
                .source((state, x, t, rates) -> rates[0] = x[0] * t - 0.1 * state[0])
                .start(wave)) {
            double before = simulation.statistics().totals().get(0);
            simulation.advanceTo(0.5);
            assertThat(simulation.statistics().totals().get(0)).isLessThan(0.8 * before);
            assertThat(simulation.balance()).isLessThan(1e-13);
        }
    }

    @Test
    void stagesThatFallBackAndStepsThatAreRedoneCountOnce() {
        StateField apart = Setups.state(
                GAS, Field.constant(1), (x, t) -> 5 * Math.signum(x[0]), Field.constant(0), Field.constant(0.1));
        try (Simulation simulation =
                builder(GAS, "central", "ssprk43", "farfield", STREAM).start(apart)) {
            simulation.advanceTo(0.5);
            assertThat(simulation.effort().fallbacks()).isPositive();
            assertThat(simulation.effort().redoneSteps()).isPositive();
            assertThat(simulation.balance()).isLessThan(1e-13);
        }
    }

    @Test
    void massThatAppearsBetweenARunAndItsResumptionIsNotExplained() {
        Map<String, Double> bookmark;
        try (Simulation first =
                builder(GAS, "llf", "ssprk43", "slip-wall", STREAM).start(STREAM)) {
            first.advanceTo(0.1);
            bookmark = first.bookmark();
        }
        Solution heavier = Setups.solve(
                builder(GAS, "llf", "ssprk43", "slip-wall", STREAM), Setups.uniformGas(1.25, 0, 0, 1), 0.1);
        try (Simulation resumed =
                builder(GAS, "llf", "ssprk43", "slip-wall", STREAM).resume(heavier, bookmark)) {
            resumed.advanceTo(0.2);
            assertThat(resumed.balance()).isCloseTo(0.25, within(1e-12));
        }
    }

    @Test
    void aSteadyRunComparesWhatEntersWithWhatLeaves() {
        // A source of -1 takes the domain's volume, and one of 4 where x > 0 adds four times the volume there.
        double right = CELLS.cloud().share().sum(i -> CELLS.cloud().coordinate(i, 0) > 0 ? CELLS.volume(i) : 0);
        double left = CELLS.totalVolume() - right;
        StateField rest = Setups.uniformGas(1, 0, 0, 1);
        try (Simulation simulation = builder(GAS, "llf", "steady", "slip-wall", rest)
                .source((state, x, t, rates) -> rates[0] = x[0] > 0 ? 4 : -1)
                .start(rest)) {
            assertThat(simulation.balance()).isCloseTo(1 - left / (4 * right), within(1e-12));
        }
    }

    @Test
    void aSteadyRunHasNoBalanceIfNothingPassesOrAStiffSourceTakesMass() {
        try (Simulation closed =
                builder(GAS, "llf", "steady", "slip-wall", STREAM).start(STREAM)) {
            assertThat(closed.balance()).isNaN();
        }
        StateField one = Setups.state(new Decay(), Field.constant(1));
        try (Simulation decaying =
                builder(new Decay(), "llf", "steady", "state", one).start(one)) {
            assertThat(decaying.balance()).isNaN();
        }
    }
}
