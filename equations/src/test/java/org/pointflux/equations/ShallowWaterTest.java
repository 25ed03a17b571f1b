package org.pointflux.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;

class ShallowWaterTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final ConservationLaw WATER =
            CATALOG.law("shallow-water", Map.of("gravity", 10, "manning", 0.03), 2);

    /** By Belanger's equation, a jump at a Froude number of sqrt(6) triples the depth. */
    @Test
    void theFluxIsTheSameOnBothSidesOfAHydraulicJump() {
        double speed = Math.sqrt(60);
        double[] expected = {speed, 65, 0.5 * speed};
        assertThat(States.flux(WATER, States.of(WATER, 1, speed, 0.5), 1, 0)).containsExactly(expected, within(1e-13));
        assertThat(States.flux(WATER, States.of(WATER, 3, speed / 3, 0.5), 1, 0))
                .containsExactly(expected, within(1e-13));
    }

    /** Ritter's front runs onto a dry bed at twice the celerity. */
    @Test
    void theBoundingSpeedOfADamBreakIsThatOfItsFront() {
        assertThat(WATER.boundingSpeed(States.of(WATER, 0.9, 0, 0), States.of(WATER, 0, 0, 0), new double[] {1, 0}))
                .isCloseTo(6, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e6})
    void frictionSolvesTheBackwardEulerEquationAndKeepsTheDirection(double step) {
        double depth = 0.2;
        double[] state = States.of(WATER, depth, 3, -4, 0, 0.03);
        WATER.stiffSource().orElseThrow().relax(state, step);
        double speed = Math.hypot(state[1], state[2]) / depth;
        assertThat(speed + step * 10 * 0.03 * 0.03 * speed * speed / Math.pow(depth, 4.0 / 3))
                .isCloseTo(5, within(1e-12));
        assertThat(Math.atan2(state[2], state[1])).isCloseTo(Math.atan2(-4, 3), within(1e-14));
    }

    @Test
    void theInverseCubeRootOfFrictionHasElevenDigitsForAnyRealDepth() {
        new SplittableRandom(1)
                .doubles(1000, -4, 4)
                .map(power -> Math.pow(10, power))
                .forEach(depth -> assertThat(BedLosses.inverseCubeRoot(depth) * Math.cbrt(depth))
                        .isCloseTo(1, within(1e-11)));
    }

    @Test
    void frictionNeverSpeedsWaterUpOrTurnsItRound() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 1000; trial++) {
            double[] earlier =
                    States.of(WATER, Math.pow(10, random.nextDouble(-9, 2)), random.nextDouble(10), 0, 0, 0.03);
            double[] state = earlier.clone();
            WATER.stiffSource().orElseThrow().relax(earlier, state, Math.pow(10, random.nextDouble(-3, 4)));
            assertThat(state[1]).isBetween(0.0, earlier[1]);
        }
    }

    /** Under a level surface the bed's force makes up the difference of the pressures, g (2^2 - 1.5^2) / 2. */
    @Test
    void theBedPushesInTheFormOfAddSlopeThatKnowsNoSideToo() {
        Columns point = Columns.allocate(WATER.stateSize(), 1);
        Columns face = Columns.allocate(WATER.stateSize(), 1);
        Columns normal = Columns.allocate(2, 1);
        Columns terms = Columns.allocate(3, 1);
        point.set(0, 0, 2);
        face.set(0, 0, 1.5);
        face.set(3, 0, 0.5);
        normal.set(0, 0, 1);
        WATER.balance().orElseThrow().addSlope(1, point, face, normal, terms);
        assertThat(terms.get(1, 0)).isCloseTo(8.75, within(1e-14));
    }

    @Test
    void dryLandIsAdmissibleAndCarriesNoFluxButANegativeDepthIsNot() {
        assertThat(WATER.violation(States.of(WATER, 0, 1, 1))).isEqualTo(ConservationLaw.ADMISSIBLE);
        assertThat(States.flux(WATER, States.of(WATER, 0, 1, 1), 1, 0)).containsOnly(0);
        assertThat(WATER.violation(States.of(WATER, -1e-12, 0, 0))).isZero();
    }

    @Test
    void threeDimensionsAreRefused() {
        assertThatThrownBy(() -> CATALOG.law("shallow-water", Map.of(), 3))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("one or two dimensions");
    }
}
