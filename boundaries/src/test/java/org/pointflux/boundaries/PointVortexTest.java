package org.pointflux.boundaries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.IdealGas;

class PointVortexTest {
    private static final double GAMMA = 1.3;
    private static final IdealGas GAS = (IdealGas) Catalog.load().law("euler", Map.of("gamma", GAMMA), 2);
    private static final PointVortex VORTEX = new PointVortex(GAS, 3, -2);
    private static final int SAMPLES = 400;

    /** A stream of density 2 and sound speed 3. */
    private record Stream(double mach, double angle) {
        static Stream random(int seed) {
            SplittableRandom random = new SplittableRandom(seed);
            return new Stream(random.nextDouble(0.05, 0.9), random.nextDouble(-Math.PI, Math.PI));
        }

        /** The complete state at a place, round a body with a lift, and a drag that must not matter. */
        double[] at(double x, double y, double lift) {
            double[] state = new double[GAS.stateSize()];
            double cosine = Math.cos(angle);
            double sine = Math.sin(angle);
            System.arraycopy(new double[] {2, 3 * mach * cosine, 3 * mach * sine, 18 / GAMMA}, 0, state, 0, 4);
            GAS.toConserved(state);
            GAS.derive(state);
            VORTEX.addTo(state, new double[] {x, y}, cosine - lift * sine, sine + lift * cosine);
            GAS.derive(state);
            return state;
        }

        /** What leaves a circle of radius 1: mass, the two components of momentum, and energy. */
        double[] outflow(double centerX, double centerY, double lift) {
            double[] flux = new double[4];
            for (int k = 0; k < SAMPLES; k++) {
                double[] normal = {Math.cos(2 * Math.PI * k / SAMPLES), Math.sin(2 * Math.PI * k / SAMPLES)};
                GAS.addFlux(at(centerX + normal[0], centerY + normal[1], lift), normal, 2 * Math.PI / SAMPLES, flux);
            }
            return flux;
        }
    }

    /** The vortex solves the linearised equations, so a lift that is small leaves an error of its square. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theMomentumThatLeavesACircleBalancesTheLiftInsideIt(int seed) {
        Stream stream = Stream.random(seed);
        double lift = 1e-5;
        assertThat(stream.outflow(3.3, -1.8, lift))
                .containsExactly(
                        new double[] {0, lift * Math.sin(stream.angle), -lift * Math.cos(stream.angle), 0},
                        within(1e-3 * lift));
        assertThat(stream.outflow(4.5, -1, lift)).containsExactly(new double[4], within(1e-3 * lift));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void anyLiftKeepsTheStreamsEntropyAndTotalEnthalpy(int seed) {
        Stream stream = Stream.random(seed);
        double enthalpy = 9 / (GAMMA - 1) + 4.5 * stream.mach * stream.mach;
        for (double lift : new double[] {0, 1, -30, 1e9}) {
            double[] state = stream.at(2, 1, lift);
            assertThat(GAS.violation(state)).isEqualTo(ConservationLaw.ADMISSIBLE);
            assertThat((GAS.energy(state) + GAS.pressure(state)) / GAS.density(state))
                    .isCloseTo(enthalpy, within(1e-12));
            assertThat(GAS.pressure(state) / Math.pow(GAS.density(state) / 2, GAMMA))
                    .isCloseTo(18 / GAMMA, within(1e-12));
        }
    }
}
