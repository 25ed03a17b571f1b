package org.pointflux.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.solver.Setups.CATALOG;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.Gas;

/** Inlets and outlets with a third party's gas. */
class DuctEndsTest {
    private static final Gas DYED = new DyedGas.Ideal(1, 1.4, 0);

    @Test
    void anOutletKeepsTheConcentrationOfADye() {
        double[] inside = new double[DYED.stateSize()];
        System.arraycopy(new double[] {1.4, 0.3, 1, 0.25}, 0, inside, 0, 4);
        DYED.toConserved(inside);
        DYED.derive(inside);
        double[] ghost = inside.clone();
        CATALOG.boundary("outlet", Map.of("p", 0.8), DYED, (x, t, state) -> {})
                .ghost(inside, new double[1], new double[] {1}, 0, ghost);
        assertThat(ghost[0]).isCloseTo(1.4 * Math.pow(0.8, 1 / 1.4), within(1e-14));
        assertThat(ghost[3] / ghost[0]).isCloseTo(0.25, within(1e-14));
    }

    @Test
    void anInletRefusesADyeAndAnOutletAGasThatIsNotIdeal() {
        assertThatThrownBy(() -> CATALOG.boundary(
                        "inlet", Map.of("total-pressure", 1, "total-temperature", 1), DYED, (x, t, state) -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no value for this gas's mdye");
        assertThatThrownBy(() ->
                        CATALOG.boundary("outlet", Map.of("p", 1), new DyedGas.Ideal(1, 1.4, 3), (x, t, state) -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("declares itself one");
    }
}
