package org.pointflux.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pointflux.solver.Setups.CATALOG;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Field;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.run.WaterBalance;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;

/** Friction, rain, inflows and dry land. */
class FloodTest {
    private static final StateField DRY = (x, t, state) -> Arrays.fill(state, 0, 1 + x.length, 0);

    /** A level sheet slows as {@code 1 / v = 1 / v0 + g n^2 t / h^(4/3)}. */
    @ParameterizedTest
    @ValueSource(strings = {"ssprk22", "ssprk42", "ssprk43"})
    void frictionInDeepWaterIsOfSecondOrderInTime(String integrator) {
        ConservationLaw water = CATALOG.law("shallow-water", Map.of("manning", 0.1), 1);
        StateField sheet = Setups.state(water, Field.constant(1), Field.constant(2));
        double[] errors = DoubleStream.of(0.5, 0.25)
                .map(step -> Setups.solve(
                                        builder(channel(1, 1000, 20), water, integrator, "periodic")
                                                .largestStep(step),
                                        sheet,
                                        10)
                                .values("vx")[0]
                        - 1 / (0.5 + 9.81 * 0.01 * 10))
                .toArray();
        assertThat(Math.abs(errors[0] / errors[1])).isGreaterThan(3.7);
    }

    /** Manning's formula gives the depth {@code (q n / sqrt(S))^(3/5)}. */
    @ParameterizedTest
    @CsvSource({"1, 1, ssprk43", "1, 2, ssprk42", "2, 2, ssprk42", "1, 2, steady"})
    void aDryChannelThatIsGivenOnlyItsDischargeFillsToTheNormalDepth(int dimension, int order, String integrator) {
        ConservationLaw water = CATALOG.law(
                "shallow-water", Map.of("manning", 0.03, "bed", (Field) (x, t) -> -0.001 * x[0]), dimension);
        double discharge = dimension == 1 ? 2 : 2 * 40;
        try (Simulation river = builder(channel(dimension, 1000, 20), water, integrator, "slip-wall")
                .order(order)
                .boundary("left", CATALOG.boundary("discharge", Map.of("rate", discharge), water, DRY))
                .boundary("right", CATALOG.boundary("free-outflow", Map.of(), water, DRY))
                .start(DRY)) {
            river.advanceTo(river.isSteady() ? Double.POSITIVE_INFINITY : 8000);
            assertThat(DoubleStream.of(river.solution().values("h")))
                    .allSatisfy(depth -> assertThat(depth).isCloseTo(1.4686, withinPercentage(1)));
            assertThat(river.boundaryFlux("left")[0]).isCloseTo(-discharge, withinPercentage(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void inflowsAndRainDeliverWhatTheyAreToldOnAnyCloudAndTheBooksClose(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int dimension = seed == 0 ? 1 : 2;
        int order = 1 + seed % 2;
        Operators operators = RandomDomains.operators(
                RandomDomains.domain(dimension, random), RandomDomains.CLOUDS.get(seed % 3), order, random);
        ConservationLaw water = CATALOG.law(
                "shallow-water",
                Map.of("manning", 0.03, "rain", 1e-3, "infiltration", 2e-3, "bed", (Field) (x, t) -> 0.1 * x[0]),
                dimension);
        try (Simulation flood = builder(operators, water, "ssprk42", "free-outflow")
                .order(order)
                .inflow("spring", (x, t) -> 0.01 * t, i -> operators.cloud().coordinate(i, 0) > 0.1 ? 1 : 0)
                .start(DRY)) {
            flood.advanceTo(3);
            WaterBalance books = flood.waterBalance().orElseThrow();
            double area = operators.cloud().share().sum(operators::volume);
            assertThat(books.entered().get("inflow.spring")).isCloseTo(0.045, withinPercentage(1e-10));
            assertThat(books.entered().get("rain")).isCloseTo(3e-3 * area, withinPercentage(1e-10));
            assertThat(books.left().get("infiltration")).isBetween(3e-3 * area, 6e-3 * area);
            assertThat(sum(books.entered()) - sum(books.left())).isCloseTo(books.present(), within(1e-14));
        }
    }

    @Test
    void aPondSoaksAwayAtTheGivenRateAndNoFurther() {
        ConservationLaw water = CATALOG.law("shallow-water", Map.of("infiltration", 1e-3), 1);
        try (Simulation pond = builder(channel(1, 100, 10), water, "ssprk43", "slip-wall")
                .start(Setups.state(water, Field.constant(0.1), Field.constant(0)))) {
            pond.advanceTo(60);
            assertThat(pond.solution().values("h")).containsOnly(new double[] {0.04}, within(1e-14));
            pond.advanceTo(400);
            assertThat(pond.solution().values("h")).containsOnly(new double[] {0}, within(1e-9));
        }
    }

    /** The sheet is fastest at the foot of the slope, where Manning's formula gives 0.179 for all the rain that does not soak away. */
    @Test
    void theLastFilmOfRainThatSoaksAwayDoesNotSpeedUp() {
        ConservationLaw water = CATALOG.law(
                "shallow-water",
                Map.of(
                        "manning",
                        0.03,
                        "bed",
                        (Field) (x, t) -> -0.01 * x[0],
                        "infiltration",
                        10 / 3.6e6,
                        "rain",
                        (Field) (x, t) -> t < 1800 ? 50 / 3.6e6 : 0),
                2);
        try (Simulation slope = builder(channel(2, 200, 5), water, "ssprk42", "slip-wall")
                .boundary("right", CATALOG.boundary("free-outflow", Map.of(), water, DRY))
                .cfl(0.98)
                .order(2)
                .start(DRY)) {
            slope.advanceTo(1800);
            slope.advanceTo(
                    1e6,
                    now -> assertThat(RandomDomains.greatestSpeed(now.solution()))
                            .isLessThan(0.2));
        }
    }

    /** Each strip runs as Manning's formula says: 25 m of channel that is 2.5 m deep, and 75 m of flood plain at 0.5 m. */
    @Test
    void withHllcAChannelAndItsFloodPlainKeepTheirOwnSpeeds() {
        Field depth = (x, t) -> Math.abs(x[1] - 50) < 12.5 ? 2.5 : 0.5;
        ConservationLaw water = CATALOG.law(
                "shallow-water", Map.of("manning", 0.03, "bed", (Field) (x, t) -> -0.001 * x[0] - depth.at(x, t)), 2);
        Field speed = (x, t) -> Math.pow(depth.at(x, t), 2.0 / 3) * Math.sqrt(0.001) / 0.03;
        StateField uniform = Setups.state(water, depth, speed, Field.constant(0));
        Operators cells = Setups.cells(Domains.box(200, 100), "lattice", Map.of("spacing", 5));
        try (Simulation river =
                Setups.builder(cells, water, "hllc", "state", uniform).order(2).start(uniform)) {
            river.advanceTo(100);
            assertThat(river.flowsAcross(List.of(new double[] {150, 37.5, 150, 62.5}))
                            .get()[0])
                    .isCloseTo(25 * 2.5 * speed.at(new double[] {0, 50}, 0), withinPercentage(2));
        }
    }

    /** The same law, if it does not say that it is {@link Water}, is computed on dry land too. */
    @Test
    void leavingOutDryLandChangesNoBitOnAnyNumberOfThreads() {
        Operators operators = Setups.cells(Domains.box(4, 2), "lattice", Map.of("across", 81));
        Field bed = (x, t) -> 0.05 * x[0] + 0.02 * Math.sin(7 * x[1]);
        ConservationLaw water = CATALOG.law("shallow-water", Map.of("manning", 0.03, "bed", bed), 2);
        ConservationLaw unmarked = (ConservationLaw) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ConservationLaw.class},
                (proxy, method, arguments) -> method.invoke(water, arguments));
        StateField column = Setups.state(
                water,
                (x, t) -> Math.hypot(x[0] - 1, x[1] - 0.3) < 0.2 ? 0.3 : 0,
                Field.constant(0),
                Field.constant(0));
        Solution everywhere = Setups.solve(builder(operators, unmarked, "ssprk22", "slip-wall"), column, 0.1);
        assertThat(everywhere.values("h")).contains(0);
        for (int threads : new int[] {1, 3}) {
            SimulationBuilder skipping =
                    builder(operators, water, "ssprk22", "slip-wall").context(Setups.threads(threads));
            assertThat(Setups.distance(Setups.solve(skipping, column, 0.1), everywhere))
                    .isZero();
        }
    }

    private static double sum(Map<String, Double> volumes) {
        return volumes.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** In the plane it is 40 wide. Its ends are called left and right. */
    private static Operators channel(int dimension, double length, double spacing) {
        Domain domain = dimension == 1
                ? Domain.of(CATALOG.shape("interval", Map.of("min", 0, "max", length)))
                : Domains.box(length, 40);
        return Setups.cells(domain, "lattice", Map.of("spacing", spacing));
    }

    private static SimulationBuilder builder(
            Operators operators, ConservationLaw law, String integrator, String boundary) {
        return Simulation.builder(
                        operators, law, CATALOG.flux("hll", Map.of(), law), CATALOG.integrator(integrator, Map.of()))
                .context(Setups.threads(1))
                .defaultBoundary(CATALOG.boundary(boundary, Map.of(), law, DRY));
    }
}
