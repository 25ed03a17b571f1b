package org.pointflux.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pointflux.solver.Setups.CATALOG;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Field;
import org.pointflux.api.physics.Axisymmetry;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.Stencil;
import org.pointflux.fixtures.Domains;
import org.pointflux.solver.cells.Revolution;
import org.pointflux.solver.cells.SliverMerging;

/** Bodies of revolution: plane cells, revolved about the x axis. */
class AxisymmetricTest {
    private static final ConservationLaw GAS = CATALOG.law("euler", Map.of("axisymmetric", true), 2);
    private static final Field ZERO = Field.constant(0);
    private static final Field ONE = Field.constant(1);

    /** A seeded star-shaped vessel whose first side lies on the axis. */
    private static List<List<Double>> outline(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<List<Double>> vertices = new ArrayList<>(List.of(List.of(-0.5, 0.0), List.of(0.6, 0.0)));
        int corners = random.nextInt(2, 8);
        for (int k = 0; k < corners; k++) {
            double angle = Math.PI * (k + random.nextDouble(0.25, 0.75)) / corners;
            double radius = random.nextDouble(0.25, 0.9);
            vertices.add(List.of(radius * Math.cos(angle), radius * Math.sin(angle)));
        }
        return vertices;
    }

    private static Operators vessel(int seed) {
        Domain domain = Domain.of(CATALOG.shape("polygon", Map.of("vertices", outline(seed))));
        String cloud = RandomDomains.CLOUDS.get(seed % 3);
        return RandomDomains.operators(domain, cloud, 2, new SplittableRandom(seed));
    }

    private static double total(Solution solution, int variable) {
        return solution.operators()
                .cloud()
                .share()
                .sum(i -> solution.operators().volume(i) * solution.conserved(variable, i));
    }

    private static double largestRate(SimulationBuilder builder, StateField state) {
        try (Simulation simulation = builder.start(state)) {
            return Stream.of(simulation.ratesOfChange(simulation.solution()))
                    .flatMapToDouble(Arrays::stream)
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void theRingsHaveTheVolumeAndTheSurfaceOfTheOutlinesFrusta(int seed) {
        List<List<Double>> vertices = outline(seed);
        double volume = 0;
        double surface = 0;
        for (int k = 0; k < vertices.size(); k++) {
            List<Double> from = vertices.get(k);
            List<Double> to = vertices.get((k + 1) % vertices.size());
            double height = from.get(0) - to.get(0);
            double a = from.get(1);
            double b = to.get(1);
            volume += Math.PI / 3 * height * (a * a + a * b + b * b);
            surface += Math.PI * (a + b) * Math.hypot(height, a - b);
        }
        Operators rings = Revolution.of(vessel(seed), Setups.threads(1));
        assertThat(rings.totalVolume()).isCloseTo(volume, withinPercentage(1e-3));
        assertThat(rings.cloud().faces().stream().mapToDouble(Face::weight).sum())
                .isCloseTo(surface, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void aGasAtRestAndAnAxialStreamStayAsTheyAre(int seed) {
        Operators cells = vessel(seed);
        int order = 1 + seed % 2;
        StateField rest = Setups.state(GAS, ONE, ZERO, ZERO, ONE);
        StateField stream = Setups.state(GAS, ONE, Field.constant(2), ZERO, ONE);
        assertThat(largestRate(
                        Setups.builder(cells, GAS, "hllc", "slip-wall", rest).order(order), rest))
                .isLessThan(1e-11);
        assertThat(largestRate(
                        Setups.builder(cells, GAS, "hllc", "state", stream).order(order), stream))
                .isLessThan(1e-10);
    }

    @Test
    void theStreamStaysUniformWhereMergedSliversHaveLeftBentFaces() {
        Domain spike = Domain.of(CATALOG.shape(
                "polygon",
                Map.of(
                        "vertices",
                        List.of(
                                List.of(0, 0),
                                List.of(1, 0),
                                List.of(0.5, 0.2),
                                List.of(1.3, 0.9),
                                List.of(0.47, 0.21),
                                List.of(0, 0.5)))));
        Operators cells = Setups.cells(spike, "scattered", Map.of("spacing", 0.05));
        Operators merged = SliverMerging.apply(cells, Setups.threads(1));
        assertThat(merged.cloud().size()).isLessThan(cells.cloud().size());
        Stencil plane = merged.stencil();
        Stencil rings = Revolution.of(merged, Setups.threads(1)).stencil();
        assertThat(IntStream.range(0, merged.graph().edges()))
                .as("some normal had to be turned")
                .anyMatch(e -> Math.abs(rings.edgeNormal(e, 0) * plane.edgeNormal(e, 1)
                                - rings.edgeNormal(e, 1) * plane.edgeNormal(e, 0))
                        > 1e-6 * rings.edgeArea(e) * plane.edgeArea(e));
        StateField stream = Setups.state(GAS, ONE, Field.constant(2), ZERO, ONE);
        assertThat(largestRate(
                        Setups.builder(merged, GAS, "hllc", "state", stream).order(2), stream))
                .isLessThan(1e-10);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anAtmosphereStaysAtRestUnderAxialGravity(int order) {
        ConservationLaw heavy = CATALOG.law("euler", Map.of("axisymmetric", true, "gravity", List.of(-1, 0)), 2);
        Field isothermal = (x, t) -> Math.exp(-x[0]);
        StateField rest = RandomDomains.resting(heavy, isothermal, isothermal);
        assertThat(largestRate(
                        Setups.builder(vessel(2), heavy, "hllc", "slip-wall", rest)
                                .order(order),
                        rest))
                .isLessThan(1e-11);
    }

    /** A cold gas rushes toward the axis or away from it, which leaves a vacuum there. */
    @ParameterizedTest
    @CsvSource({"0, 1, 5", "1, 2, 5", "2, 1, -5", "5, 2, -5"})
    void aClosedVesselKeepsItsMassAndEnergyAndStaysPositive(int seed, int order, double outward) {
        StateField initial =
                Setups.state(GAS, ONE, (x, t) -> Math.sin(9 * x[0]), Field.constant(outward), Field.constant(1e-6));
        try (Simulation simulation = Setups.builder(vessel(seed), GAS, "hllc", "slip-wall", initial)
                .order(order)
                .cfl(1)
                .start(initial)) {
            Solution first = simulation.solution();
            simulation.advanceTo(0.1);
            Solution last = simulation.solution();
            assertThat(total(last, 0)).isCloseTo(total(first, 0), withinPercentage(1e-11));
            assertThat(total(last, 3)).isCloseTo(total(first, 3), withinPercentage(1e-11));
            assertThat(Arrays.stream(last.values("p")).min().orElseThrow()).isPositive();
        }
    }

    /** The pipe's wall is parallel to the axis, and so takes no axial momentum. */
    @Tag("long")
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6})
    void aPeriodicPipeKeepsItsAxialMomentumAndAUniformStreamToo(double grading) {
        Field spacing = (x, t) -> 0.05 * (1 + grading * x[0]);
        Operators cells = Setups.cells(Domains.box(1, 0.5), "scattered", Map.of("spacing", spacing));
        StateField stream = Setups.state(GAS, ONE, ONE, ZERO, ONE);
        SimulationBuilder builder = Setups.builder(cells, GAS, "hllc", "slip-wall", stream)
                .order(2)
                .boundary("left", CATALOG.boundary("periodic", Map.of(), GAS, stream));
        assertThat(largestRate(builder, stream)).isLessThan(1e-9);
        StateField blob = Setups.state(GAS, ONE, ONE, ZERO, (x, t) -> Math.hypot(x[0] - 0.8, x[1]) < 0.15 ? 3 : 1);
        try (Simulation simulation = builder.start(blob)) {
            Solution first = simulation.solution();
            simulation.advanceTo(0.2);
            for (int k : new int[] {0, 1, 3}) {
                assertThat(total(simulation.solution(), k)).isCloseTo(total(first, k), withinPercentage(1e-11));
            }
        }
    }

    @Test
    void aSphericalSoundPulseConvergesAtSecondOrderOnALattice() {
        assertSecondOrder("lattice", 0.08);
    }

    @Tag("long")
    @Test
    void itDoesSoOnScatteredPointsToo() {
        assertSecondOrder("scattered", 0.04);
    }

    private static void assertSecondOrder(String cloud, double spacing) {
        double[] coarse = pulseErrors(cloud, spacing);
        double[] fine = pulseErrors(cloud, spacing / 2);
        assertThat(coarse[0] / fine[0]).as("over the volume").isGreaterThan(Math.pow(2, 1.8));
        assertThat(coarse[1] / fine[1]).as("at the worst point").isGreaterThan(Math.pow(2, 1.8));
    }

    /**
     * The root mean square and the greatest error of the pressure, over the amplitude. A pulse f(r) that starts at rest has
     * d'Alembert's solution for r f, at a sound speed of 1.
     */
    private static double[] pulseErrors(String cloud, double spacing) {
        double amplitude = 1e-6;
        DoubleUnaryOperator odd = s -> s * Math.exp(-s * s / 0.09);
        Field pulse = (x, t) -> {
            double r = Math.max(1e-6, Math.hypot(x[0] - 1.2, x[1]));
            return (odd.applyAsDouble(r - t) + odd.applyAsDouble(r + t)) / (2 * r);
        };
        StateField initial = RandomDomains.resting(
                GAS, (x, t) -> 1.4 + amplitude * pulse.at(x, 0), (x, t) -> 1 + amplitude * pulse.at(x, 0));
        Operators cells = Setups.cells(Domains.box(2.4, 1.2), cloud, Map.of("spacing", spacing));
        Solution last = Setups.solve(
                Setups.builder(cells, GAS, "hllc", "slip-wall", initial)
                        .order(2)
                        .limiter(CATALOG.limiter("none", Map.of())),
                initial,
                0.25);
        double[] errors = last.values("p");
        double[] exact = cells.sample(pulse, last.time());
        Arrays.setAll(errors, i -> Math.abs((errors[i] - 1) / amplitude - exact[i]));
        Operators rings = last.operators();
        double[] radial = last.values("vy");
        assertThat(IntStream.range(0, errors.length)
                        .filter(i -> rings.cloud().coordinate(i, 1) == 0)
                        .mapToDouble(i -> Math.abs(radial[i]))
                        .max())
                .hasValue(0);
        double squares = rings.cloud().share().sum(i -> rings.volume(i) * errors[i] * errors[i]);
        return new double[] {
            Math.sqrt(squares / rings.totalVolume()),
            Arrays.stream(errors).max().orElseThrow()
        };
    }

    @Test
    void aLinearPressureAcceleratesTheGasEvenlyNextToTheAxisToo() {
        StateField ramp = RandomDomains.resting(GAS, ONE, (x, t) -> 2 + 0.1 * x[0]);
        Operators cells = Setups.cells(Domains.box(1, 0.5), "scattered", Map.of("spacing", 0.05));
        try (Simulation simulation =
                Setups.builder(cells, GAS, "hllc", "slip-wall", ramp).order(2).start(ramp)) {
            double[][] rates = simulation.ratesOfChange(simulation.solution());
            for (int i = 0; i < cells.cloud().size(); i++) {
                assertThat(rates[1][i]).isCloseTo(-0.1, within(1e-10));
                assertThat(rates[2][i]).isCloseTo(0, within(1e-10));
            }
        }
    }

    /** The flow v = y spreads at the rate 2 in a body of revolution, and at the rate 1 in the plane. */
    @Test
    void aThirdPartysLawIsRevolvedToo() {
        ConservationLaw dyed = new RevolvedDyedGas();
        StateField spreading = Setups.state(dyed, ONE, ZERO, (x, t) -> x[1], ONE, Field.constant(0.25));
        Operators cells = Setups.cells(Domains.box(1, 0.5), "lattice", Map.of("spacing", 0.1));
        try (Simulation simulation = Setups.builder(cells, dyed, "llf", "state", spreading)
                .order(2)
                .limiter(CATALOG.limiter("none", Map.of()))
                .start(Solution.sample(cells, dyed, 0, spreading))) {
            assertThat(simulation.solution().operators().totalVolume()).isCloseTo(Math.PI / 4, within(1e-12));
            assertThat(simulation.ratesOfChange(simulation.solution())[4])
                    .containsOnly(new double[] {-0.5}, within(1e-11));
        }
    }

    private static final class RevolvedDyedGas extends DyedGas implements Axisymmetry {
        RevolvedDyedGas() {
            super(2, 1.4, 0);
        }

        @Override
        public Optional<Axisymmetry> axisymmetry() {
            return Optional.of(this);
        }

        @Override
        public void addHoopTerms(double[] state, double[] terms) {
            terms[momentumIndex(1)] += pressure(state);
        }

        @Override
        public double expansionSpeed(double[] state) {
            return gamma * Math.max(0, velocity(state, 1));
        }
    }
}
