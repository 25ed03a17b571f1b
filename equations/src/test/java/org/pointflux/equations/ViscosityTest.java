package org.pointflux.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.physics.ConservationLaw;

/** A gas with the viscosity 3 and the density 2, which moves at (5, 7, 0). The rows of gradients are rho, v and T. */
class ViscosityTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final ConservationLaw PLANE = gas(2, Map.of("viscosity", 3));
    private static final double[] NONE = {0, 0, 0};

    @Test
    void pureShearGivesMuTimesItsRateOnBothFacesAndWorksAtTheVelocity() {
        double[][] shear = {{0, 0}, {0, 4}, {0, 0}, {0, 0}};
        assertFlux(flux(PLANE, shear, 0, 1), 0, -12, 0, -12 * 5);
        assertFlux(flux(PLANE, shear, 1, 0), 0, 0, -12, -12 * 7);
    }

    @Test
    void aRigidRotationGivesNoStress() {
        assertFlux(flux(PLANE, new double[][] {{0, 0}, {0, -4}, {4, 0}, {0, 0}}, 0.6, 0.8), 0, 0, 0, 0);
    }

    @Test
    void stretchingAlongOneAxisGivesFourThirdsAlongItAndMinusTwoThirdsAcross() {
        double[][] stretch = {{0, 0}, {1, 0}, {0, 0}, {0, 0}};
        assertFlux(flux(PLANE, stretch, 1, 0), 0, -4, 0, -4 * 5);
        assertFlux(flux(PLANE, stretch, 0, 1), 0, 0, 2, 2 * 7);
    }

    @Test
    void aDilatationThatIsTheSameInAllThreeDirectionsGivesNoStress() {
        double[][] swelling = {NONE, {4, 0, 0}, {0, 4, 0}, {0, 0, 4}, NONE};
        assertFlux(flux(gas(3, Map.of("viscosity", 3)), swelling, 0.6, 0, 0.8), 0, 0, 0, 0, 0);
    }

    /** The flow {@code vy = 1 / r} of a line source has no divergence, and the stresses -2 mu and 2 mu at r = 1. */
    @Test
    void aLineSourceStretchesItsRings() {
        ConservationLaw revolved = gas(2, Map.of("viscosity", 3, "axisymmetric", true));
        double[][] source = {NONE, NONE, {0, -1, 1}, NONE};
        double[] hoop = new double[4];
        revolved.diffusion().orElseThrow().addHoopTerms(state(revolved), source, hoop);
        assertFlux(hoop, 0, 0, -6, 0);
        assertFlux(flux(revolved, source, 0, 1), 0, 0, 6, 6 * 7);
    }

    /** With R = 2 the heat capacity is 7, so the conductivity is 3 * 7 / 0.7. */
    @Test
    void heatFlowsDownTheTemperatureWithTheConductivityOfThePrandtlNumber() {
        ConservationLaw gas = gas(2, Map.of("viscosity", 3, "gas-constant", 2, "prandtl", 0.7));
        assertFlux(flux(gas, new double[][] {{0, 0}, {0, 0}, {0, 0}, {1, 2}}, 0.6, 0.8), 0, 0, 0, -30 * 2.2);
    }

    /** The pressure is 16, so with R = 2 the temperature is 4. */
    @Test
    void aFunctionIsGivenTheTemperature() {
        ConservationLaw gas = gas(2, Map.of("viscosity", (DoubleUnaryOperator) Math::sqrt, "gas-constant", 2));
        assertFlux(flux(gas, new double[][] {{0, 0}, {0, 1}, {0, 0}, {0, 0}}, 0, 1), 0, -2, 0, -2 * 5);
    }

    @Test
    void aViscosityOfZeroMeansNoDiffusion() {
        assertThat(gas(2, Map.of("viscosity", 0)).diffusion()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void aViscosityThatIsNegativeOrNotFiniteIsRefused(double viscosity) {
        assertThatThrownBy(() -> gas(2, Map.of("viscosity", viscosity)))
                .hasMessageContaining("viscosity must be a number or an expression in T, at least 0");
    }

    private static ConservationLaw gas(int dimension, Map<String, ?> options) {
        return CATALOG.law("navier-stokes", options, dimension);
    }

    private static double[] state(ConservationLaw law) {
        return law.dimension() == 2 ? States.of(law, 2, 5, 7, 16) : States.of(law, 2, 5, 7, 0, 16);
    }

    private static double[] flux(ConservationLaw law, double[][] gradients, double... normal) {
        double[] flux = new double[law.conserved().size()];
        law.diffusion().orElseThrow().addFlux(state(law), gradients, normal, flux);
        return flux;
    }

    private static void assertFlux(double[] flux, double... expected) {
        assertThat(flux).containsExactly(expected, within(1e-12));
    }
}
