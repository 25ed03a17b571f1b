package org.pointflux.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.physics.ConservationLaw;

class ScalarLawTest {
    private static final double[] NORMAL = {0.6, -0.8};

    @ParameterizedTest
    @CsvSource({"advection, velocity, -3, -1", "burgers, direction, -4.5, -3"})
    void theFluxAndItsDerivativeFollowTheGivenVector(String name, String key, double flux, double wave) {
        ConservationLaw law = Catalog.load().law(name, Map.of(key, List.of(1, 2)), 2);
        double[] u = States.of(law, 3);
        assertThat(new double[] {
                    States.flux(law, u, NORMAL)[0],
                    law.slowestWave(u, NORMAL),
                    law.fastestWave(u, NORMAL),
                    law.waveSpeed(u, NORMAL)
                })
                .containsExactly(new double[] {flux, wave, wave, -wave}, within(1e-14));
    }
}
