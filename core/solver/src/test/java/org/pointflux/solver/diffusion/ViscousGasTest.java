package org.pointflux.solver.diffusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pointflux.solver.Setups.CATALOG;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;
import org.pointflux.solver.Setups;
import org.pointflux.solver.Simulation;
import org.pointflux.solver.SimulationBuilder;

/** The Navier-Stokes equations, against exact solutions and conservation. The gas constant is 1. */
class ViscousGasTest {
    private static final Field ZERO = Field.constant(0);
    private static final Field ONE = Field.constant(1);

    private static ConservationLaw gas(double viscosity, boolean axisymmetric) {
        return CATALOG.law("navier-stokes", Map.of("viscosity", viscosity, "axisymmetric", axisymmetric), 2);
    }

    private static BoundaryCondition boundary(String type, Map<String, ?> options, ConservationLaw law) {
        return CATALOG.boundary(type, options, law, (x, t, state) -> {});
    }

    private static SimulationBuilder steady(Operators cells, ConservationLaw law) {
        return Simulation.builder(
                        cells, law, CATALOG.flux("hllc", Map.of(), law), CATALOG.integrator("newton", Map.of()))
                .context(Setups.threads(2))
                .order(2)
                .lowMach(true);
    }

    private static double total(Solution solution, int variable) {
        return solution.operators()
                .cloud()
                .share()
                .sum(i -> solution.operators().volume(i) * solution.conserved(variable, i));
    }

    private static double greatestError(Solution found, String variable, Field exact) {
        double[] values = found.values(variable);
        return IntStream.range(0, values.length)
                .mapToDouble(i ->
                        Math.abs(values[i] - exact.at(found.operators().cloud().position(i), found.time())))
                .max()
                .orElseThrow();
    }

    /** The thin gas outside has a thousand times the kinematic viscosity. A step that left it not admissible would throw. */
    @ParameterizedTest
    @CsvSource({"1, 1, 1e-5", "2, 2, 1e-5", "3, 2, 1e-3", "4, 1, 1e-3"})
    void aBlastBetweenAdiabaticWallsStaysPositiveAndKeepsItsMassAndEnergy(int seed, int order, double viscosity) {
        ConservationLaw law = gas(viscosity, false);
        Operators cells = Setups.cells(Domains.starWithHole(seed), "scattered", Map.of("spacing", 0.12, "seed", seed));
        Field density = (x, t) -> x[0] > 0.2 ? 1 : 1e-3;
        Solution first = Solution.sample(
                cells,
                law,
                0,
                Setups.state(law, density, (x, t) -> x[1], ONE, (x, t) -> Math.pow(density.at(x, t), 2)));
        try (Simulation simulation = Setups.builder(cells, law, "hllc", "no-slip-wall", (x, t, state) -> {})
                .order(order)
                .start(first)) {
            simulation.advanceTo(0.5);
            assertThat(simulation.statistics().min().get(0)).isPositive();
            assertThat(simulation.statistics().min().get(3)).isPositive();
            for (int k : new int[] {0, 3}) {
                assertThat(total(simulation.solution(), k)).isCloseTo(total(first, k), withinPercentage(1e-9));
            }
        }
    }

    /** The Taylor-Green vortex decays as exp(-2 nu t), and its cells' sides are planes of symmetry. */
    @ParameterizedTest
    @CsvSource({"slip-wall, 1", "periodic, 2"})
    void aTaylorGreenVortexDecaysAtItsRate(String sides, int cellsAcross) {
        double speed = 0.02;
        ConservationLaw law = gas(0.1, false);
        Operators cells = Setups.cells(
                Domains.box(cellsAcross * Math.PI, cellsAcross * Math.PI), "scattered", Map.of("spacing", 0.2));
        Field vx = (x, t) -> speed * Math.exp(-0.2 * t) * Math.sin(x[0]) * Math.cos(x[1]);
        Field vy = (x, t) -> -speed * Math.exp(-0.2 * t) * Math.cos(x[0]) * Math.sin(x[1]);
        StateField vortex = Setups.state(
                law, ONE, vx, vy, (x, t) -> 1 + speed * speed / 4 * (Math.cos(2 * x[0]) + Math.cos(2 * x[1])));
        Solution found = Setups.solve(
                Setups.builder(cells, law, "hllc", sides, vortex).order(2).lowMach(true), vortex, 3);
        assertThat(greatestError(found, "vx", vx)).isLessThan(0.01 * speed);
        assertThat(greatestError(found, "vy", vy)).isLessThan(0.01 * speed);
    }

    /** Stokes's second problem. */
    @Test
    void anOscillatingWallDrivesADecayingWaveOfShear() {
        double k = Math.sqrt(2 / (2 * 0.02));
        Field exact = (x, t) -> 0.01 * Math.exp(-k * x[1]) * Math.cos(2 * t - k * x[1]);
        ConservationLaw law = gas(0.02, false);
        StateField wave = Setups.state(law, ONE, exact, ZERO, ONE);
        Operators cells = Setups.cells(Domains.box(0.06, 1), "lattice", Map.of("spacing", 0.02));
        SimulationBuilder builder = Setups.builder(cells, law, "hllc", "no-slip-wall", wave)
                .boundary("left", boundary("periodic", Map.of(), law))
                .boundary("bottom", boundary("no-slip-wall", Map.of("vx", exact), law))
                .order(2);
        assertThat(greatestError(Setups.solve(builder, wave, 1), "vx", exact)).isLessThan(3e-5);
    }

    /** Poiseuille's flow has the speed f (1 - y^2) / (2 mu) in a channel, and half that in a pipe. The wall bears all the force. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBodyForceDrivesPoiseuillesFlowAndTheMassStays(boolean pipe) {
        double force = 0.001;
        double peak = force / (pipe ? 4 : 2) / 0.01;
        ConservationLaw law = gas(0.01, pipe);
        Operators cells = Setups.cells(Domains.box(0.5, 1), "scattered", Map.of("spacing", 0.05));
        try (Simulation simulation = steady(cells, law)
                .boundary("left", boundary("periodic", Map.of(), law))
                .boundary("bottom", boundary("slip-wall", Map.of(), law))
                .boundary("top", boundary("no-slip-wall", Map.of("temperature", 1), law))
                .source((state, x, t, rates) -> {
                    rates[1] = force;
                    rates[3] = force * state[1] / state[0];
                })
                .start(Setups.state(law, ONE, ZERO, ZERO, ONE))) {
            simulation.advanceTo(40);
            Solution found = simulation.solution();
            double volume = found.operators().totalVolume();
            assertThat(simulation.isSteady()).isTrue();
            assertThat(greatestError(found, "vx", (x, t) -> peak * (1 - x[1] * x[1])))
                    .isLessThan(0.005 * peak);
            assertThat(simulation.diffusiveFlux("top")[1]).isCloseTo(force * volume, withinPercentage(1e-3));
            assertThat(total(found, 0)).isCloseTo(volume, withinPercentage(1e-9));
        }
    }

    /** In the flow (-2 x, y) about the axis, the stress is the same everywhere, so the hoop term must cancel the faces' forces. */
    @Test
    void aUniformStrainAboutTheAxisFeelsNoViscousForce() {
        Operators cells = Setups.cells(Domains.box(1, 1), "scattered", Map.of("spacing", 0.1));
        double[][][] rates = DoubleStream.of(1, 2)
                .mapToObj(viscosity -> {
                    ConservationLaw law = gas(viscosity, true);
                    StateField strain = Setups.state(law, ONE, (x, t) -> -0.2 * x[0], (x, t) -> 0.1 * x[1], ONE);
                    try (Simulation simulation = Setups.builder(cells, law, "hllc", "outflow", strain)
                            .start(strain)) {
                        return simulation.ratesOfChange(simulation.solution());
                    }
                })
                .toArray(double[][][]::new);
        Set<Integer> rim = cells.cloud().faces().stream().map(Face::point).collect(Collectors.toSet());
        IntStream.range(0, cells.cloud().size()).filter(i -> !rim.contains(i)).forEach(i -> {
            assertThat(rates[1][1][i]).isCloseTo(rates[0][1][i], within(1e-8));
            assertThat(rates[1][2][i]).isCloseTo(rates[0][2][i], within(1e-8));
        });
    }

    @Test
    void theCornersOfASlidingLidAreAtRest() {
        ConservationLaw law = gas(0.01, false);
        Operators cells = Setups.cells(Domains.box(1, 1), "lattice", Map.of("spacing", 0.1));
        try (Simulation simulation = steady(cells, law)
                .defaultBoundary(boundary("no-slip-wall", Map.of(), law))
                .boundary("top", boundary("no-slip-wall", Map.of("vx", 0.1, "temperature", 1), law))
                .start(Setups.state(law, ONE, ZERO, ZERO, ONE))) {
            simulation.advanceTo(40);
            double[] vx = simulation.solution().values("vx");
            for (Face face : cells.cloud().faces()) {
                double[] x = cells.cloud().position(face.point());
                assertThat(vx[face.point()])
                        .isCloseTo(x[1] > 0.99 && Math.abs(x[0] - 0.5) < 0.49 ? 0.1 : 0, within(1e-7));
            }
            // The work of the lid leaves as heat through the lid alone.

            assertThat(simulation.diffusiveFlux("left")[3]).isCloseTo(0, within(1e-12));
            assertThat(simulation.diffusiveFlux("top")[3]).isCloseTo(0, within(1e-8));
        }
    }

    @Test
    void anAdiabaticLidGivesTheGasItsWorkAndNoMore() {
        ConservationLaw law = gas(0.01, false);
        StateField rest = Setups.state(law, ONE, ZERO, ZERO, ONE);
        try (Simulation simulation = Setups.builder(
                        Setups.cells(Domains.box(1, 1), "lattice", Map.of("spacing", 0.1)),
                        law,
                        "hllc",
                        "no-slip-wall",
                        rest)
                .boundary("top", boundary("no-slip-wall", Map.of("vx", 0.3), law))
                .start(rest)) {
            simulation.advanceTo(0.5);
            double[] onLid = simulation.diffusiveFlux("top");
            assertThat(onLid[1]).isNegative();
            assertThat(onLid[3]).isCloseTo(0.3 * onLid[1], withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"llf, 2, true", "hll, 2, true", "hllc, 1, true", "hllc, 2, false", "roe, 2, false"})
    void aSchemeThatWouldSwampTheFrictionIsPointedOut(String flux, int order, boolean warns) {
        ConservationLaw law = gas(0.01, false);
        StateField rest = Setups.state(law, ONE, ZERO, ZERO, ONE);
        List<String> warnings = new ArrayList<>();
        Setups.builder(
                        Setups.cells(Domains.box(1, 1), "lattice", Map.of("spacing", 0.25)),
                        law,
                        flux,
                        "no-slip-wall",
                        rest)
                .order(order)
                .context(Context.of(1, warnings::add))
                .start(rest)
                .close();
        assertThat(warnings.stream().anyMatch(warning -> warning.contains("friction")))
                .isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource({"0.01, true", "0.5, false"})
    void aBoundaryLayerThinnerThanTheSpacingIsPointedOut(double thickness, boolean warns) {
        ConservationLaw law = gas(0.01, false);
        StateField stream = Setups.state(law, ONE, (x, t) -> 0.1 * Math.tanh(x[1] / thickness), ZERO, ONE);
        try (Simulation simulation = Setups.builder(
                        Setups.cells(Domains.box(1, 1), "lattice", Map.of("spacing", 0.1)),
                        law,
                        "hllc",
                        "state",
                        stream)
                .boundary("bottom", boundary("no-slip-wall", Map.of(), law))
                .start(stream)) {
            assertThat(simulation.unresolvedWalls()).isEqualTo(warns ? List.of("bottom") : List.of());
        }
    }

    @ParameterizedTest
    @CsvSource({"lattice, 1", "scattered, 2"})
    void compiledCodeOnThreadsGivesTheBitsOfThePlainMethods(String cloud, int order) {
        ConservationLaw law = gas(0.01, false);
        Operators cells = Setups.cells(Domains.disk(true), cloud, Map.of("spacing", 0.09));
        StateField swirl = Setups.state(law, ONE, (x, t) -> 0.1 * x[1], (x, t) -> 0.1 * Math.sin(x[0]), ONE);
        Supplier<SimulationBuilder> builder =
                () -> Setups.builder(cells, law, "hllc", "no-slip-wall", swirl).order(order);
        try (Simulation compiled = builder.get().start(swirl)) {
            compiled.advanceTo(0.05);
            assertThat(compiled.obstacles()).isEmpty();
            Solution plain = Setups.solve(builder.get().scalarKernel(true).context(Setups.threads(1)), swirl, 0.05);
            assertThat(Setups.distance(compiled.solution(), plain)).isZero();
        }
    }
}
