package org.pointflux.boundaries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.HeldState;

/** A wall along x, and a gas with R = 2, the density 2, the velocity (3, 4) and the pressure 8, whose energy is 20 + 25. */
class NoSlipWallTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final ConservationLaw GAS =
            CATALOG.law("navier-stokes", Map.of("viscosity", 1, "gas-constant", 2), 2);
    private static final double[] PLACE = {0.5, 0};
    private static final double[] NORMAL = {0, -1};
    private static final double TIME = 4;

    @Test
    void anAdiabaticWallAtRestStopsTheGasAndKeepsItsEnergy() {
        assertHolds(Map.of(), 2, 0, 0, 45);
    }

    /** In the wall's frame the gas moves at (2, 4), and those 20 of kinetic energy become heat. */
    @Test
    void aSlidingAdiabaticWallKeepsTheEnergyInItsOwnFrame() {
        assertHolds(Map.of("vx", 1), 2, 2, 0, 20 + 20 + 1);
    }

    /** The heat capacity at constant volume is 5. */
    @Test
    void aWallWithATemperatureSetsTheInternalEnergyAtItsPlaceAndTime() {
        assertHolds(Map.of("temperature", (Field) (x, t) -> x[0] * t + 1, "vx", 1), 2, 2, 0, 2 * 5 * 3 + 1);
    }

    @Test
    void theVelocityAcrossTheWallIsDropped() {
        assertHolds(Map.of("vy", 9), 2, 0, 0, 45);
    }

    @Test
    void aLawWithoutViscosityOrVelocityIsRefused() {
        assertRefused(CATALOG.law("euler", Map.of(), 2), Map.of(), "needs viscosity");
        assertRefused(CATALOG.law("navier-stokes", Map.of("viscosity", 0), 2), Map.of(), "a viscosity above 0");
        assertRefused(CATALOG.law("burgers", Map.of("viscosity", 1), 2), Map.of(), "stops the velocity");
    }

    @Test
    void slidingOutOfThePlaneAndATemperatureOfZeroAreRefused() {
        assertRefused(GAS, Map.of("vz", 1), "the flow has no vz");
        assertRefused(GAS, Map.of("temperature", 0), "temperature");
    }

    @Test
    void aValueThatGoesWrongLaterSpoilsTheGhostAndIsNamed() {
        BoundaryCondition wall = wall(GAS, Map.of("vx", (Field) (x, t) -> Math.sqrt(1 - t)));
        assertThat(wall.fault(PLACE, NORMAL, 0)).isEmpty();
        assertThat(wall.fault(PLACE, NORMAL, TIME)).contains("vx must be finite; it is NaN");
        double[] ghost = state();
        wall.ghost(state(), PLACE, NORMAL, TIME, ghost);
        assertThat(ghost[0]).isNaN();
    }

    /** Holding the state a second time must change nothing. */
    private static void assertHolds(Map<String, ?> options, double... expected) {
        HeldState held = wall(GAS, options).heldState().orElseThrow();
        double[] state = state();
        for (int turn = 0; turn < 2; turn++) {
            held.hold(PLACE, NORMAL, TIME, state);
            assertThat(Arrays.copyOf(state, 4)).containsExactly(expected, within(1e-12));
        }
    }

    private static void assertRefused(ConservationLaw law, Map<String, ?> options, String cause) {
        assertThatThrownBy(() -> wall(law, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static BoundaryCondition wall(ConservationLaw law, Map<String, ?> options) {
        return CATALOG.boundary("no-slip-wall", options, law, (x, t, state) -> {});
    }

    private static double[] state() {
        return Arrays.copyOf(new double[] {2, 6, 8, 45}, GAS.stateSize());
    }
}
