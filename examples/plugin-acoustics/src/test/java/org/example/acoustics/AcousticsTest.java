package org.example.acoustics;

import java.util.Map;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.testkit.ConservationLawContract;

class AcousticsTest extends ConservationLawContract {
    @Override
    protected ConservationLaw.Provider provider() {
        return new Acoustics();
    }

    @Override
    protected Map<String, ?> options() {
        return Map.of("speed", 2);
    }
}
