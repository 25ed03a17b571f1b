package org.pointflux.flux.hllc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.fixtures.GasFace;

class HllcTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final GasFace HLLC = new GasFace("hllc", Map.of());

    @Test
    void hllcKeepsAStationaryContactExactly() {
        assertThat(HLLC.flux(new double[] {1, 0, 3, 2.5}, new double[] {0.01, 0, -1, 2.5}))
                .containsExactly(new double[] {0, 2.5, 0, 0}, within(1e-14));
    }

    @Test
    void itEqualsTorosTextbookFormInEveryRegime() {
        for (double[][] pair : GasFace.randomPairs()) {
            assertThat(HLLC.flux(pair[0], pair[1])).containsExactly(textbook(pair[0], pair[1]), within(1e-11));
        }
    }

    @Test
    void inWaterAShearLayerAlongAFaceFeelsNoFrictionAndOneThatCrossesItIsCarriedFromUpstream() {
        ConservationLaw water = CATALOG.law("shallow-water", Map.of("gravity", 10), 2);
        for (double across : new double[] {0, 0.5}) {
            double[] left = Arrays.copyOf(new double[] {2, 2 * across, 6}, water.stateSize());
            double[] right = Arrays.copyOf(new double[] {2, 2 * across, -1}, water.stateSize());
            water.derive(left);
            water.derive(right);
            double[] flux = new double[3];
            CATALOG.flux("hllc", Map.of(), water).compute(left, right, new double[] {1, 0}, flux);
            assertThat(flux)
                    .containsExactly(new double[] {2 * across, 20 + 2 * across * across, 6 * across}, within(1e-13));
        }
    }

    @Test
    void aLawThatIsNoGasIsRefused() {
        assertThatThrownBy(() -> CATALOG.flux("hllc", Map.of(), CATALOG.law("burgers", Map.of(), 2)))
                .hasMessageContaining("only for a gas");
    }

    /** F + S (U* - U) on the upwind side of the contact, from the primitive variables rho, u, v, p. */
    private static double[] textbook(double[] l, double[] r) {
        double cl = Math.sqrt(1.4 * l[3] / l[0]);
        double cr = Math.sqrt(1.4 * r[3] / r[0]);
        double sl = Math.min(l[1] - cl, r[1] - cr);
        double sr = Math.max(l[1] + cl, r[1] + cr);
        double star = (r[3] - l[3] + l[0] * l[1] * (sl - l[1]) - r[0] * r[1] * (sr - r[1]))
                / (l[0] * (sl - l[1]) - r[0] * (sr - r[1]));
        boolean fromLeft = sl >= 0 || (sr > 0 && star >= 0);
        double[] w = fromLeft ? l : r;
        double s = fromLeft ? sl : sr;
        double energy = w[3] / 0.4 + 0.5 * w[0] * (w[1] * w[1] + w[2] * w[2]);
        double[] u = {w[0], w[0] * w[1], w[0] * w[2], energy};
        double[] f = {u[1], u[1] * w[1] + w[3], u[2] * w[1], (energy + w[3]) * w[1]};
        double[] shape = {1, star, w[2], energy / w[0] + (star - w[1]) * (star + w[3] / (w[0] * (s - w[1])))};
        if (sl < 0 && sr > 0) {
            Arrays.setAll(f, k -> f[k] + s * (w[0] * (s - w[1]) / (s - star) * shape[k] - u[k]));
        }
        return f;
    }
}
