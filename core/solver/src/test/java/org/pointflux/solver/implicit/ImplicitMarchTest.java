package org.pointflux.solver.implicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pointflux.solver.Setups.CATALOG;
import static org.pointflux.solver.Setups.GAS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.ImplicitMethod;
import org.pointflux.api.run.Solution;
import org.pointflux.api.run.Stage;
import org.pointflux.api.run.SteadyGoal;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;
import org.pointflux.solver.Setups;
import org.pointflux.solver.Simulation;
import org.pointflux.solver.SimulationBuilder;

class ImplicitMarchTest {
    private static final Operators BOX = Setups.cells(Domains.box(2, 1), "scattered", Map.of("spacing", 0.12));
    private static final TimeIntegrator NEWTON = CATALOG.integrator("newton", Map.of());

    private record Scripted(
            int order, List<Stage> stages, Optional<SteadyGoal> steadyGoal, Optional<ImplicitMethod> implicitMethod)
            implements TimeIntegrator {
        Scripted(ImplicitMethod method) {
            this(1, List.of(Stage.of(1)), Optional.of(new SteadyGoal(1e-8, 100)), Optional.of(method));
        }
    }

    private static SimulationBuilder open(
            Operators operators, ConservationLaw law, String flux, TimeIntegrator integrator, StateField outside) {
        return Simulation.builder(operators, law, CATALOG.flux(flux, Map.of(), law), integrator)
                .context(Setups.threads(1))
                .scalarKernel(true)
                .defaultBoundary(CATALOG.boundary("farfield", Map.of(), law, outside));
    }

    /** A smooth state in which no two variables are alike. */
    private static StateField wavy(ConservationLaw law) {
        Field[] fields = new Field[law.conserved().size()];
        Arrays.setAll(
                fields, k -> (x, t) -> (k == 1 || k == 2 ? 0.3 : 1) + 0.1 * Math.sin((k + 1) * x[0] + 2 * x[1] + k));
        return Setups.state(law, fields);
    }

    private static Solution converge(SimulationBuilder builder, StateField initial, int mostSteps) {
        try (Simulation simulation = builder.start(initial)) {
            simulation.advanceTo(mostSteps);
            assertThat(simulation.isSteady())
                    .as("steady, at %g", simulation.residual())
                    .isTrue();
            return simulation.solution();
        }
    }

    /** By Taylor's theorem, a small fraction of a true Newton step removes that fraction of the residual. */
    @ParameterizedTest
    @CsvSource({
        "euler, hllc, 1",
        "euler, ausm-up, 1",
        "euler, roe, 2",
        "shallow-water, hll, 1",
        "shallow-water, llf, 2",
        "mhd, hlld, 1",
        "burgers, llf, 1"
    })
    void theMatrixIsTheDerivativeOfTheResidual(String name, String flux, int order) {
        Field bed = (x, t) -> 0.1 * Math.cos(3 * x[0]);
        ConservationLaw law =
                CATALOG.law(name, name.equals("shallow-water") ? Map.of("bed", bed, "manning", 0.2) : Map.of(), 2);
        List<Double> defects = new ArrayList<>();
        Scripted probe = new Scripted((system, memory) -> {
            assertThat(system.solve(20, order - 1, 1e-5, 60)).isLessThan(1e-5);
            defects.add(system.attempt(1e-3));
        });
        SimulationBuilder builder = open(BOX, law, flux, probe, wavy(law))
                .order(order)
                .source((state, x, t, rates) -> rates[0] = -state[0] * state[0]);
        // Equal states at a boundary face would sit on the kink of a flux's greater wave speed.
        StateField inside = (x, t, state) -> wavy(law).at(new double[] {x[0] + 0.3, x[1]}, t, state);
        try (Simulation simulation = builder.start(inside)) {
            simulation.step(1);
        }
        assertThat(1 - defects.get(0)).isCloseTo(1e-3, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void itFindsTheStateThatLocalStepsFind(int order) {
        ConservationLaw law = CATALOG.law("burgers", Map.of(), 2);
        StateField outside = wavy(law);
        TimeIntegrator steady = CATALOG.integrator("steady", Map.of("tolerance", 1e-9));
        Solution explicit = converge(open(BOX, law, "llf", steady, outside).order(order), outside, 2000);
        Solution implicit = converge(open(BOX, law, "llf", NEWTON, outside).order(order), outside, 25);
        assertThat(Setups.distance(explicit, implicit)).isLessThan(1e-7);
    }

    /** Its own Jacobian has no diagonal, on which incomplete LU breaks down. */
    @Test
    void aFluxWithoutDissipationStillGetsAPreconditioner() {
        ConservationLaw law = CATALOG.law("burgers", Map.of(), 2);
        List<Double> reductions = new ArrayList<>();
        Scripted probe = new Scripted((system, memory) -> reductions.add(system.solve(1e4, 1, 0.1, 60)));
        Operators finer = Setups.cells(Domains.box(2, 1), "scattered", Map.of("spacing", 0.04));
        try (Simulation simulation =
                open(finer, law, "central", probe, wavy(law)).start(wavy(law))) {
            simulation.step(1);
        }
        assertThat(reductions.get(0)).isLessThan(0.1);
    }

    /** Manning's formula gives 2 m²/s on a slope of 0.001, with n = 0.03, the depth 1.4686 m. */
    @Test
    void frictionBalancesTheSlopeOfAChannel() {
        Field bed = (x, t) -> -0.001 * x[0];
        ConservationLaw water = CATALOG.law("shallow-water", Map.of("bed", bed, "manning", 0.03), 2);
        Operators channel = Setups.cells(Domains.box(3000, 400), "lattice", Map.of("spacing", 100));
        StateField normal = Setups.state(water, Field.constant(1.4686), Field.constant(2 / 1.4686), Field.constant(0));
        StateField shallow = Setups.state(water, Field.constant(0.3), Field.constant(0), Field.constant(0));
        Solution flow = converge(open(channel, water, "hll", NEWTON, normal).order(2), shallow, 40);
        assertThat(Arrays.stream(flow.values("h")))
                .allSatisfy(depth -> assertThat(depth).isCloseTo(1.4686, withinPercentage(0.3)));
    }

    @Test
    void aFullStepFromAViolentStartIsStillAdmissible() {
        Scripted reckless = new Scripted((system, memory) -> {
            system.solve(10, 0, 0.01, 30);
            system.attempt(1);
            system.accept();
        });
        StateField stream = Setups.uniformGas(1.4, 20, 3, 1);
        SimulationBuilder closed = open(BOX, GAS, "hllc", reckless, stream)
                .defaultBoundary(CATALOG.boundary("slip-wall", Map.of(), GAS, stream));
        try (Simulation simulation = closed.start(stream)) {
            simulation.step(1);
            double[] pressures = simulation.solution().values("p");
            assertThat(Arrays.stream(pressures).min().orElseThrow()).isGreaterThanOrEqualTo(0.5);
            assertThat(Arrays.stream(pressures).max().orElseThrow()).isGreaterThan(1.5);
        }
    }

    @Test
    void theUnitsDoNotMatter() {
        double[][] machs = new double[2][];
        for (int k = 0; k < 2; k++) {
            double speed = k == 0 ? 1 : 340;
            double density = k == 0 ? 1 : 1e-3;
            StateField outside = Setups.state(
                    GAS,
                    Field.constant(1.4 * density),
                    (x, t) -> speed * (0.5 + 0.1 * x[1]),
                    Field.constant(0.1 * speed),
                    (x, t) -> density * speed * speed * (1 + 0.05 * x[0] * x[1]));
            machs[k] = Arrays.stream(
                            converge(open(BOX, GAS, "hllc", NEWTON, outside).order(2), outside, 25)
                                    .values("vx"))
                    .map(vx -> vx / speed)
                    .toArray();
        }
        assertThat(machs[1]).containsExactly(machs[0], within(1e-6));
    }

    @Test
    void aResumedMarchWithDampedSlopesHasTheSameBitsOnOtherThreads() {
        Operators tiles = Setups.cells(Domains.box(2, 1), "lattice", Map.of("spacing", 0.04));
        Scripted damping = new Scripted((system, memory) -> {
            system.solve(memory.merge("cfl", 5.0, Double::sum), 1, 0.1, 4);
            system.attempt(1);
            system.accept();
            system.dampSlopes();
        });
        SimulationBuilder builder = open(tiles, GAS, "hllc", damping, wavy(GAS)).order(2);
        try (Simulation unbroken = builder.start(wavy(GAS))) {
            unbroken.step(1);
            Solution saved = unbroken.solution();
            Map<String, Double> bookmark = unbroken.bookmark();
            long damped = unbroken.effort().dampedPoints();
            unbroken.step(2);
            try (Simulation resumed = builder.context(Setups.threads(2)).resume(saved, bookmark)) {
                assertThat(resumed.effort().dampedPoints()).isEqualTo(damped).isPositive();
                resumed.step(2);
                assertThat(Setups.distance(resumed.solution(), unbroken.solution()))
                        .isZero();
            }
        }
    }

    @Test
    void aMarchWithoutItsSlopesIsNeverConverged() {
        Scripted firstOrder = new Scripted((system, memory) -> {
            system.keepSlopes(0);
            system.solve(1e9, 1, 1e-3, 60);
            system.attempt(1);
            system.accept();
        });
        try (Simulation simulation =
                open(BOX, GAS, "hllc", firstOrder, wavy(GAS)).order(2).start(wavy(GAS))) {
            simulation.advanceTo(7);
            assertThat(simulation.residual()).isLessThan(1e-8);
            assertThat(simulation.isSteady()).isFalse();
        }
    }

    /** A huge peak makes the residual look small, while sound still runs to and fro between the walls. */
    @Test
    void aSmallResidualIsNotEnoughWhileTheForcesSwing() {
        StateField stream = Setups.uniformGas(1.4, 0.1, 0, 1);
        SimulationBuilder closed = open(BOX, GAS, "hllc", CATALOG.integrator("steady", Map.of()), stream)
                .defaultBoundary(CATALOG.boundary("slip-wall", Map.of(), GAS, stream));
        try (Simulation first = closed.start(stream)) {
            first.step(1);
            Map<String, Double> bookmark = new HashMap<>(first.bookmark());
            bookmark.put("peak residual", 1e7);
            try (Simulation resumed = closed.resume(first.solution(), bookmark)) {
                resumed.advanceTo(20);
                assertThat(resumed.residual()).isLessThan(1e-6);
                assertThat(resumed.isSteady()).isFalse();
            }
        }
    }

    @Test
    void dryLandIsRefused() {
        ConservationLaw water = CATALOG.law("shallow-water", Map.of(), 2);
        StateField dam = Setups.state(water, (x, t) -> x[0] < 1 ? 1 : 0, Field.constant(0), Field.constant(0));
        assertThatThrownBy(() -> open(BOX, water, "hll", NEWTON, dam).start(dam))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is dry");
    }
}
