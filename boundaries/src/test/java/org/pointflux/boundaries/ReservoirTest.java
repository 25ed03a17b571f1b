package org.pointflux.boundaries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Gas;

/** The ghost states of inlets and outlets in the plane, at a boundary with an oblique normal. */
class ReservoirTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Gas GAS = (Gas) CATALOG.law("euler", Map.of("gas-constant", 2), 2);
    private static final double[] NORMAL = {0.6, 0.8};

    private static BoundaryCondition condition(String type, Map<String, ?> options, ConservationLaw law) {
        return CATALOG.boundary(type, options, law, (x, t, state) -> {});
    }

    /** The gas enters at an angle to the inward normal, in radians. */
    private static BoundaryCondition inlet(double pressure, double temperature, double angle) {
        double[] direction = state(1, -3 * Math.cos(angle), 3 * Math.sin(angle), 1);
        return condition(
                "inlet",
                Map.of(
                        "total-pressure",
                        pressure,
                        "total-temperature",
                        temperature,
                        "direction",
                        List.of(direction[1], direction[2])),
                GAS);
    }

    private static BoundaryCondition outlet(double pressure) {
        return condition("outlet", Map.of("p", pressure), GAS);
    }

    /** From the density, the velocity along the outward normal and across it, and the pressure. */
    private static double[] state(double rho, double vn, double vt, double p) {
        double[] state =
                Arrays.copyOf(new double[] {rho, 0.6 * vn - 0.8 * vt, 0.8 * vn + 0.6 * vt, p}, GAS.stateSize());
        GAS.toConserved(state);
        GAS.derive(state);
        return state;
    }

    /** Gas that has expanded from a density of 1.4 and a pressure of 1, which is a temperature of 1 / 2.8, and flows in. */
    private static double[] expanded(double mach, double angle) {
        double cooling = 1 / (1 + 0.2 * mach * mach);
        double speed = mach * Math.sqrt(cooling);
        return state(
                1.4 * Math.pow(cooling, 2.5),
                -speed * Math.cos(angle),
                speed * Math.sin(angle),
                Math.pow(cooling, 3.5));
    }

    private static double[] ghost(BoundaryCondition condition, double[] inside) {
        double[] ghost = inside.clone();
        condition.ghost(inside, new double[2], NORMAL, 0, ghost);
        GAS.derive(ghost);
        return ghost;
    }

    private static double[] flux(double[] state) {
        assertThat(GAS.violation(state) == ConservationLaw.ADMISSIBLE).isTrue();
        double[] flux = new double[4];
        GAS.addFlux(state, NORMAL, 1, flux);
        return flux;
    }

    private static void assertGhost(BoundaryCondition condition, double[] inside, double[] expected) {
        assertThat(ghost(condition, inside)).containsExactly(expected, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.001, 0.01, 0.3, 0.99})
    void aFlowThatHasTheGivenValuesIsItsOwnGhost(double mach) {
        for (double angle : new double[] {0, 0.5, -1.2}) {
            assertGhost(inlet(1, 1 / 2.8, angle), expanded(mach, angle), expanded(mach, angle));
        }
        assertGhost(outlet(1), state(1.4, mach, 0.3, 1), state(1.4, mach, 0.3, 1));
    }

    @Test
    void whateverIsInsideGasEntersWithTheTotalsAndKeepsTheOutgoingInvariant() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double angle = random.nextDouble(-1, 1);
            double[] inside = state(
                    random.nextDouble(1, 5),
                    random.nextDouble(-0.1, 0),
                    random.nextGaussian(),
                    random.nextDouble(0.9, 1));
            double[] ghost = ghost(inlet(1, 1 / 2.8, angle), inside);
            double mach = Math.hypot(GAS.velocity(ghost, 0), GAS.velocity(ghost, 1)) / GAS.soundSpeed(ghost);
            assertThat(ghost).containsExactly(expanded(mach, angle), within(1e-13));
            double soundRatio = Math.pow(GAS.pressure(ghost) / GAS.pressure(inside), 1.0 / 7);
            assertThat(GAS.normalVelocity(ghost, NORMAL) + 5 * GAS.soundSpeed(inside) * soundRatio)
                    .isCloseTo(GAS.normalVelocity(inside, NORMAL) + 5 * GAS.soundSpeed(inside), within(1e-13));
        }
    }

    @Test
    void aHotReservoirAtTheSamePressureMovesNothing() {
        assertThat(flux(ghost(inlet(1, 5, 0), state(1.4, 0, 0, 1))))
                .containsExactly(new double[] {0, 0.6, 0.8, 0}, within(1e-13));
    }

    @Test
    void anInletChokes() {
        assertGhost(inlet(1, 1 / 2.8, 0), state(1e-3, 0, 0, 1e-3), expanded(1, 0));
        assertGhost(inlet(1, 1 / 2.8, 0.4), state(1, -9, 0, 0.1), expanded(1, 0.4));
    }

    /** In the centred rarefaction from gas at rest, the sonic point has 5/6 of the sound speed. */
    @Test
    void anOutletChokes() {
        double ratio = 5.0 / 6;
        assertGhost(outlet(1e-3), state(1.4, 0, 0, 1), state(1.4 * Math.pow(ratio, 5), ratio, 0, Math.pow(ratio, 7)));
    }

    /** A normal shock at Mach 2 multiplies the pressure by 4.5 and the density by 8/3, and at Mach 3 by 31/3 and 27/7. */
    @Test
    void supersonicOutflowFeelsOnlyAPressureThatHoldsAShock() {
        double[] inside = state(1.4, 2, 0.3, 1);
        for (double low : new double[] {1e-6, 0.5, 1, 2, 4.499}) {
            assertGhost(outlet(low), inside, inside);
        }
        assertGhost(outlet(4.5 + 1e-14), inside, state(1.4 * 8 / 3, 0.75, 0.3, 4.5));
        assertGhost(outlet(31.0 / 3), state(1.4, 2.5, 0.3, 1), state(1.4 * 27 / 7, 2.5 - 20.0 / 9, 0.3, 31.0 / 3));
    }

    @Test
    void inBackflowAnInletIsAnOutletAndTheReverse() {
        assertGhost(inlet(1, 7, 0.3), state(1.4, 0.4, 0.2, 1), state(1.4, 0.4, 0.2, 1));
        assertGhost(outlet(1), expanded(0.4, 0), expanded(0.4, 0));
    }

    /** Each line crosses the kinds of flow. Bisection closes in on its steepest part, where a jump would not shrink. */
    @Test
    void theStateIsAdmissibleAndItsFluxContinuousAlongAnyLineOfStates() {
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            double temperature = Math.exp(random.nextGaussian());
            BoundaryCondition condition =
                    switch (trial % 4) {
                        case 0 -> outlet(1);
                        case 1 -> condition("outlet", Map.of("p", 1, "backflow-temperature", temperature), GAS);
                        default -> inlet(1, temperature, random.nextDouble(-1.4, 1.4));
                    };
            double[] a = random.doubles(4, -2, 2).toArray();
            double[] b = random.doubles(4, -2, 2).toArray();
            DoubleFunction<double[]> line = s -> flux(ghost(
                    condition,
                    state(Math.exp(a[0] + s * b[0]), a[1] + 2 * s * b[1], a[2] + s * b[2], Math.exp(a[3] + s * b[3]))));
            for (int piece = -10; piece < 10; piece++) {
                assertThat(steepestChange(line, 0.1 * piece, 0.1 * (piece + 1))).isLessThan(1e-5);
            }
        }
    }

    /** The change over the interval of 1e-10 that bisection ends on. */
    private static double steepestChange(DoubleFunction<double[]> line, double from, double to) {
        double[] first = line.apply(from);
        double[] last = line.apply(to);
        if (to - from < 1e-10) {
            return distance(first, last);
        }
        double middle = 0.5 * (from + to);
        double[] between = line.apply(middle);
        return distance(first, between) > distance(between, last)
                ? steepestChange(line, from, middle)
                : steepestChange(line, middle, to);
    }

    private static double distance(double[] a, double[] b) {
        return IntStream.range(0, 4).mapToDouble(k -> Math.abs(a[k] - b[k])).sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"burgers", "shallow-water", "mhd"})
    void otherLawsAreRefused(String name) {
        ConservationLaw law = CATALOG.law(name, Map.of(), 2);
        assertThatThrownBy(() -> condition("outlet", Map.of("p", 1), law))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("An outlet works only for an ideal gas");
        assertThatThrownBy(() -> condition("inlet", Map.of("total-pressure", 1, "total-temperature", 1), law))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("An inlet works only for an ideal gas");
    }
}
