package org.pointflux.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.ExactSolution;

class BeckerTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final double MU = 0.01;

    /** At Mach 2 the density rises by 8/3 and the pressure by 4.5. The upstream sound speed is 1. */
    @Test
    void theTwoEndsAreTheRankineHugoniotStates() {
        ExactSolution shock = shock(gas(1.4, 2), Map.of("mach", 2, "rho", 1.4));
        assertThat(at(shock, 4, -1e6, 0)).containsExactly(new double[] {1.4, 2, 0, 1}, within(1e-13));
        assertThat(at(shock, 4, 1e6, 0)).containsExactly(new double[] {1.4 * 8 / 3, 0.75, 0, 4.5}, within(1e-13));
    }

    @Test
    void aShockThatRunsIntoGasAtRestCarriesItsMiddleAlong() {
        ExactSolution shock = shock(gas(1.4, 1), Map.of("mach", 2, "rho", 1.4, "position", 5, "speed", -2));
        assertThat(at(shock, 3, -10, 1)[1]).isCloseTo(0, within(1e-13));
        assertThat(at(shock, 3, 10, 1)[1]).isCloseTo(-1.25, within(1e-13));
        assertThat(at(shock, 3, 3, 1)[1]).isCloseTo(-0.625, within(1e-13));
    }

    /** The fluxes of a steady flow are uniform, with the stress and the heat flux taken by central differences. */
    @ParameterizedTest
    @CsvSource({"1.4, 1.05, 0.3", "1.4, 3, 0.01", "1.6667, 10, 0.005", "1.01, 100, 0.0003"})
    void massMomentumAndEnergyFlowThroughItUnchanged(double gamma, double mach, double reach) {
        ExactSolution shock = shock(gas(gamma, 1), Map.of("mach", mach, "rho", 2, "p", 3));
        double upstream = mach * Math.sqrt(gamma * 1.5);
        double heatCapacity = gamma / (gamma - 1);
        double h = 1e-7 * reach;
        for (int i = -200; i <= 200; i++) {
            double x = reach * Math.pow(i / 200.0, 3);
            double[] here = at(shock, 3, x, 0);
            double[] ahead = at(shock, 3, x + h, 0);
            double[] behind = at(shock, 3, x - h, 0);
            double stress = 4.0 / 3 * MU * (ahead[1] - behind[1]) / (2 * h);
            double heat = -MU * heatCapacity / 0.75 * (ahead[2] / ahead[0] - behind[2] / behind[0]) / (2 * h);
            double mass = here[0] * here[1];
            assertThat(mass).isCloseTo(2 * upstream, withinPercentage(1e-10));
            assertThat(mass * here[1] + here[2] - stress)
                    .isCloseTo(2 * upstream * upstream + 3, withinPercentage(1e-4));
            assertThat((heatCapacity * here[2] + 0.5 * mass * here[1] - stress) * here[1] + heat)
                    .isCloseTo(upstream * (heatCapacity * 3 + upstream * upstream), withinPercentage(1e-4));
        }
    }

    @Test
    void aLawThatItDoesNotSolveIsRefused() {
        assertRefused("euler", Map.of(), "needs equation.type = \"navier-stokes\"");
        assertRefused("burgers", Map.of("viscosity", 1), "needs equation.type = \"navier-stokes\"");
        assertRefused("navier-stokes", Map.of("viscosity", 0, "prandtl", 0.75), "a viscosity above 0");
        assertRefused("navier-stokes", Map.of("viscosity", 1), "prandtl = 0.75; it is 0.72");
        assertRefused(
                "navier-stokes",
                Map.of("viscosity", (DoubleUnaryOperator) Math::sqrt, "prandtl", 0.75),
                "needs a constant viscosity");
        assertRefused("navier-stokes", Map.of("viscosity", 1, "prandtl", 0.75, "gravity", List.of(1)), "gravity");
    }

    private static void assertRefused(String law, Map<String, ?> options, String cause) {
        ConservationLaw other = CATALOG.law(law, options, 1);
        assertThatThrownBy(() -> shock(other, Map.of("mach", 2)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static ConservationLaw gas(double gamma, int dimension) {
        return CATALOG.law("navier-stokes", Map.of("viscosity", MU, "prandtl", 0.75, "gamma", gamma), dimension);
    }

    private static ExactSolution shock(ConservationLaw law, Map<String, ?> options) {
        ExactSolution.Provider provider = CATALOG.find(Kind.EXACT, "becker");
        return provider.create(provider.settings(options), law);
    }

    private static double[] at(ExactSolution shock, int variables, double x, double time) {
        return IntStream.range(0, variables)
                .mapToDouble(k -> shock.primitive(k).at(new double[] {x, 0}, time))
                .toArray();
    }
}
