package org.pointflux.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.physics.BodyForce;
import org.pointflux.api.physics.ConservationLaw;

class EulerTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final ConservationLaw GAS = CATALOG.law("euler", Map.of(), 3);

    /** The energy is 4 / 0.4 + 1.4 * 14 / 2 = 19.8, the normal velocity 3.6, and the sound speed 2. */
    @Test
    void theFluxAndTheWavesAreTheTextbooks() {
        double[] state = States.of(GAS, 1.4, 1, 2, 3, 4);
        double[] normal = {0, 0.6, 0.8};
        assertThat(GAS.conserved()).containsExactly("rho", "mx", "my", "mz", "energy");
        assertThat(States.flux(GAS, state, normal))
                .containsExactly(new double[] {5.04, 5.04, 10.08 + 2.4, 15.12 + 3.2, 23.8 * 3.6}, within(1e-13));
        assertThat(new double[] {GAS.slowestWave(state, normal), GAS.fastestWave(state, normal)})
                .containsExactly(new double[] {1.6, 5.6}, within(1e-14));
    }

    /** At Mach 2 the density rises by 8/3 and the pressure by 4.5. */
    @Test
    void theFluxIsTheSameOnBothSidesOfAStandingShock() {
        assertThat(States.flux(GAS, States.of(GAS, 1.4 * 8 / 3, 0.75, 0.3, 0, 4.5), 1, 0, 0))
                .containsExactly(States.flux(GAS, States.of(GAS, 1.4, 2, 0.3, 0, 1), 1, 0, 0), within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({"0, 1, rho", "-1, -1, rho", "NaN, 1, rho", "1, -1e-9, energy", "1, NaN, energy", "1, Infinity, energy"})
    void aStateWithoutPositiveDensityAndPressureNamesItsFault(double rho, double p, String variable) {
        assertThat(GAS.conserved().get(GAS.violation(States.of(GAS, rho, 1, 0, 0, p))))
                .isEqualTo(variable);
    }

    /** Under unit gravity, T = 1 - lapse z and p = T^(1 / lapse), or exp(-z) if the lapse rate is 0. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.4 / 1.4})
    void inAnAtmosphereAtRestANeighbourExtrapolatesToThePointsOwnState(double lapse) {
        ConservationLaw gas = CATALOG.law("euler", Map.of("gravity", List.of(-1)), 1);
        double temperature = 1 - lapse * 0.3;
        double pressure = lapse == 0 ? Math.exp(-0.3) : Math.pow(temperature, 1 / lapse);
        double[] point = {1, 0, 1, 0};
        double[] neighbour = {
            pressure / temperature,
            0,
            pressure,
            gas.fixedFields().get("potential").at(new double[] {0.3}, 0)
        };
        ((BodyForce) gas.balance().orElseThrow()).align(point, neighbour);
        assertThat(neighbour).containsExactly(point, within(1e-14));
    }
}
