package org.pointflux.solver.reconstruction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.solver.Setups.CATALOG;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Field;
import org.pointflux.api.Kind;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.ExactSolution;
import org.pointflux.api.physics.IdealGas;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.solver.Setups;

/** The built-in fluxes on a third party's gas that has a further conserved variable. */
class DyedGasTest {
    /** An ideal gas on a line, whose state is rho, m, energy and the dye's mass, then v, p and c. */
    private record DyedGas(int dimension, double gamma) implements IdealGas {
        @Override
        public List<String> conserved() {
            return List.of("rho", "mx", "energy", "mdye");
        }

        @Override
        public List<String> primitives() {
            return List.of("rho", "vx", "p", "dye");
        }

        @Override
        public int stateSize() {
            return 7;
        }

        @Override
        public int velocityIndex(int axis) {
            return 4 + axis;
        }

        @Override
        public int pressureIndex() {
            return 5;
        }

        @Override
        public int soundSpeedIndex() {
            return 6;
        }

        @Override
        public OptionalInt momentum() {
            return OptionalInt.of(1);
        }

        @Override
        public void derive(double[] u) {
            u[4] = u[1] / u[0];
            u[5] = (gamma - 1) * (u[2] - 0.5 * u[1] * u[4]);
            u[6] = Math.sqrt(gamma * u[5] / u[0]);
        }

        @Override
        public void toConserved(double[] u) {
            u[2] = u[2] / (gamma - 1) + 0.5 * u[0] * u[1] * u[1];
            u[1] *= u[0];
            u[3] *= u[0];
        }

        @Override
        public void toPrimitive(double[] u) {
            u[1] = u[4];
            u[2] = u[5];
            u[3] /= u[0];
        }

        @Override
        public void addFlux(double[] u, double[] normal, double weight, double[] flux) {
            IntStream.range(0, 4).forEach(k -> flux[k] += weight * normal[0] * u[4] * u[k]);
            flux[1] += weight * normal[0] * u[5];
            flux[2] += weight * normal[0] * u[4] * u[5];
        }

        @Override
        public double waveSpeed(double[] u, double[] normal) {
            return Math.abs(u[4]) + u[6];
        }
    }

    @Test
    void theExactRiemannSolutionHasNoDyeAndSaysSo() {
        Map<String, ?> side = Map.of("rho", 1, "p", 1);
        ExactSolution.Provider riemann = CATALOG.find(Kind.EXACT, "riemann");
        assertThatThrownBy(() ->
                        riemann.create(riemann.settings(Map.of("left", side, "right", side)), new DyedGas(1, 1.4)))
                .hasMessageContaining("knows only density, velocity and pressure");
    }

    @ParameterizedTest
    @ValueSource(strings = {"llf", "hll", "hllc"})
    void theDyeStaysBetweenZeroAndOneAndMovesWithSodsContact(String flux) {
        ConservationLaw gas = new DyedGas(1, 1.4);
        StateField sod = Setups.state(
                gas,
                (x, t) -> x[0] < 0.5 ? 1 : 0.125,
                Field.constant(0),
                (x, t) -> x[0] < 0.5 ? 1 : 0.1,
                (x, t) -> x[0] < 0.5 ? 1 : 0);
        Operators line = Setups.lattice(Domain.of(CATALOG.shape("interval", Map.of("min", 0, "max", 1))), 201);
        double[] dye = Setups.solve(Setups.builder(line, gas, flux, "slip-wall", sod), sod, 0.2)
                .values("dye");
        assertThat(Arrays.stream(dye)).allMatch(value -> value >= 0 && value <= 1 + 1e-12);
        assertThat(IntStream.range(0, dye.length)
                        .filter(i -> dye[i] > 0.5)
                        .mapToDouble(line::volume)
                        .sum())
                .as("the contact, which first order smears over some twenty spacings")
                .isCloseTo(0.5 + 0.2 * 0.92745, within(5 * 0.005));
    }
}
