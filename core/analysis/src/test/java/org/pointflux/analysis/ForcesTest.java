package org.pointflux.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.run.Solution;
import org.pointflux.solver.Simulation;

class ForcesTest {
    private static final Solution RESTING = Square.gas(Field.constant(1), Field.constant(3));

    @Test
    void gasAtRestPushesEachWallOutwardWithItsPressure() {
        try (Simulation simulation = Square.start(RESTING)) {
            WallForces forces = new WallForces(Square.GAS);
            assertThat(forces.on(simulation, "top")).containsExactly(new double[] {0, 6}, within(1e-12));
            assertThat(forces.on(simulation, "left")).containsExactly(new double[] {-6, 0}, within(1e-12));
            assertThatThrownBy(() -> forces.on(simulation, "tpo")).hasMessageContaining("Did you mean \"top\"?");
        }
    }

    @Test
    void coefficientsResolveTheExcessForceAcrossAndAlongTheStream() {
        // An excess pressure of 2 on a length of 2, over a dynamic pressure of 4 and a chord of 0.5.
        FreeStream stream = FreeStream.of(2, 2).withPressure(1).withLength(0.5).withAngle(30);
        ForceCoefficients coefficients = new ForceCoefficients(RESTING, stream);
        try (Simulation simulation = Square.start(RESTING)) {
            assertThat(coefficients.lift(simulation, "top")).isCloseTo(Math.sqrt(3), within(1e-12));
            assertThat(coefficients.drag(simulation, "top")).isCloseTo(1, within(1e-12));
            assertThat(new ForceCoefficients(RESTING, stream.withArea(5)).drag(simulation, "top"))
                    .isCloseTo(0.1, within(1e-12));
        }
        assertThat(coefficients.pressure(RESTING)).containsOnly(new double[] {0.5}, within(1e-12));
    }

    /** An excess pressure of 2 pushes the top, which spans x from 0 to 2, upward with a force of 4 at x = 1. */
    @Test
    void liftBehindTheCenterPitchesTheNoseDown() {
        FreeStream stream = FreeStream.of(2, 2).withPressure(1).withLength(0.5).withAngle(30);
        try (Simulation simulation = Square.start(RESTING)) {
            assertThat(new ForceCoefficients(RESTING, stream).moment(simulation, "top"))
                    .isCloseTo(-4 * (1 - 0.125) / (4 * 0.5 * 0.5), within(1e-12));
            assertThat(new ForceCoefficients(RESTING, stream.withCenter(3, 7).withArea(5)).moment(simulation, "top"))
                    .isCloseTo(4 * (3 - 1) / (4 * 5 * 0.5), within(1e-12));
        }
    }

    @Test
    void aUniformPressureActsAtTheMiddleOfASideWhereverTheCenterIs() {
        SplittableRandom random = new SplittableRandom(1);
        try (Simulation simulation = Square.start(RESTING)) {
            for (int trial = 0; trial < 20; trial++) {
                double[] center = random.doubles(2, -5, 5).toArray();
                double ambient = random.nextDouble(0, 6);
                FreeStream stream = FreeStream.of(2, 1).withPressure(ambient).withCenter(center);
                assertThat(new ForceCoefficients(RESTING, stream).moment(simulation, "right"))
                        .isCloseTo(2 * (3 - ambient) * (1 - center[1]), within(1e-11));
            }
        }
    }

    @Test
    void theFreeStreamsPressureIsByDefaultTheMedian() {
        Solution spot = Square.gas(Field.constant(1), (x, t) -> x[0] < 0.5 ? 100 : 3);
        assertThat(new ForceCoefficients(spot, FreeStream.of(2, 1)).pressure(spot))
                .containsOnly(new double[] {0, 97}, within(1e-12));
    }

    @Test
    void aLawWithoutMomentumAndAStreamAtRestAreRefused() {
        assertThatThrownBy(() -> new WallForces(Square.CATALOG.law("advection", Map.of("velocity", List.of(1, 0)), 2)))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> FreeStream.of(1, 0)).hasMessageContaining("speed");
    }
}
