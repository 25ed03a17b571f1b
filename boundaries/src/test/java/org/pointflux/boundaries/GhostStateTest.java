package org.pointflux.boundaries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;

/** The ghost states of a gas in the plane, at a boundary with an oblique normal. */
class GhostStateTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final ConservationLaw GAS = CATALOG.law("euler", Map.of(), 2);
    private static final double[] NORMAL = {0.6, 0.8};
    private static final StateField UNUSED = (x, t, state) -> {};

    /** From the density, the velocity along the normal and across it, and the pressure. */
    private static double[] state(double rho, double vn, double vt, double p) {
        double[] state =
                Arrays.copyOf(new double[] {rho, 0.6 * vn - 0.8 * vt, 0.8 * vn + 0.6 * vt, p}, GAS.stateSize());
        GAS.toConserved(state);
        GAS.derive(state);
        return state;
    }

    private static void assertGhost(String type, double[] inside, double[] given, double[] expected) {
        double[] ghost = inside.clone();
        CATALOG.boundary(type, Map.of(), GAS, (x, t, state) -> System.arraycopy(given, 0, state, 0, 4))
                .ghost(inside, new double[2], NORMAL, 0, ghost);
        assertThat(Arrays.copyOf(ghost, 4)).containsExactly(Arrays.copyOf(expected, 4), within(1e-13));
    }

    @Test
    void aSlipWallReversesTheNormalVelocityAlone() {
        assertGhost("slip-wall", state(2, 0.3, -0.7, 5), state(1, 0, 0, 1), state(2, -0.3, -0.7, 5));
    }

    @Test
    void aSlipWallNeedsALawWithMomentum() {
        assertThatThrownBy(() -> CATALOG.boundary("slip-wall", Map.of(), CATALOG.law("burgers", Map.of(), 2), UNUSED))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("this equation has none");
    }

    @Test
    void stateGivesTheOutsideOutflowTheInsideAndMirrorTheirExtrapolation() {
        double[] inside = state(1, 0.5, 0.2, 2);
        double[] given = state(2, 0.5, 0.2, 3);
        assertGhost("state", inside, given, given);
        assertGhost("outflow", inside, given, inside);
        assertGhost("mirror", inside, given, state(3, 0.5, 0.2, 4));
    }

    @Test
    void aSupersonicFarFieldTakesEverythingFromUpstream() {
        assertGhost("farfield", state(1, -3, 0.1, 1), state(2, -4, 0.5, 3), state(2, -4, 0.5, 3));
        assertGhost("farfield", state(1, 3, 0.1, 1), state(2, 4, 0.5, 3), state(1, 3, 0.1, 1));
    }

    /** In a simple wave the sound speed changes by (gamma - 1) / 2 times the velocity, with the sign of the wave's direction. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.5, 0, 0.5})
    void aSubsonicFarFieldLetsSoundOutAndInWithoutReflection(double vn) {
        double[] free = state(1.4, vn, 0.2, 1);
        double[] leaving = state(1.4 * Math.pow(1.02, 5), vn + 0.1, 0.2, Math.pow(1.02, 7));
        double[] entering = state(1.4 * Math.pow(1.02, 5), vn - 0.1, 0.2, Math.pow(1.02, 7));
        assertGhost("farfield", leaving, free, leaving);
        assertGhost("farfield", free, entering, entering);
    }

    @Test
    void aFarFieldTakesTheTangentialVelocityFromUpstream() {
        assertGhost("farfield", state(1.4, 0.5, 0.2, 1), state(1.4, 0.5, -0.3, 1), state(1.4, 0.5, 0.2, 1));
        assertGhost("farfield", state(1.4, -0.5, 0.2, 1), state(1.4, -0.5, -0.3, 1), state(1.4, -0.5, -0.3, 1));
    }

    @Test
    void periodicSidesKnowTheirOppositesAndOtherBoundariesMustNameThem() {
        BoundaryCondition periodic = CATALOG.boundary("periodic", Map.of(), GAS, UNUSED);
        assertThat(Stream.of("left", "top", "back")
                        .map(side -> periodic.partner(side).orElseThrow()))
                .containsExactly("right", "bottom", "front");
        assertThatThrownBy(() -> periodic.partner("inlet")).hasMessageContaining("\"inlet\" needs with");
        assertThat(CATALOG.boundary("periodic", Map.of("with", "outlet"), GAS, UNUSED)
                        .partner("inlet"))
                .contains("outlet");
    }
}
