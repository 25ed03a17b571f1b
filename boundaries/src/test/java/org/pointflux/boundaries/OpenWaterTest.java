package org.pointflux.boundaries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.SectionCondition;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;

/** The states on the open faces of shallow water, for a normal along x. */
class OpenWaterTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final double GRAVITY = 9.81;
    private static final double ROUGHNESS = 0.03;
    private static final ConservationLaw WATER = CATALOG.law("shallow-water", Map.of("manning", ROUGHNESS), 2);
    private static final double[] NORMAL = {1, 0};

    @Test
    void aDischargeKeepsTheOutgoingRiemannInvariantOfSlowWater() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 1000; trial++) {
            double depth = Math.pow(10, random.nextDouble(-3, 2));
            double celerity = Math.sqrt(GRAVITY * depth);
            double[] inside = state(depth, celerity * random.nextDouble(-0.5, 0.5), 0);
            double rate = depth * celerity * random.nextDouble(0.9);
            double[] face = face("discharge", Map.of("rate", rate), inside);
            assertThat(face[1]).isEqualTo(-rate);
            assertThat(invariant(face)).isCloseTo(invariant(inside), withinPercentage(1e-9));
        }
    }

    @Test
    void itEntersDryLandAtTheCriticalDepth() {
        assertThat(face("discharge", Map.of("rate", 2), state(0, 0, 0))[0])
                .isCloseTo(Math.cbrt(4 / GRAVITY), within(1e-14));
    }

    @Test
    void aLevelIsHeldOverTheBedAndFastWaterLeavesAsItIs() {
        for (double level : new double[] {5.9, 6, 6.2}) {
            assertThat(face("level", Map.of("level", level), state(1, 0.3, 5))[0])
                    .isCloseTo(level - 5, within(1e-14));
        }
        assertThat(face("level", Map.of("level", 5.5), state(1, 9, 5))).startsWith(1, 9);
    }

    /** At the dam in Ritter's solution, the depth is 4/9 of the reservoir's, and the speed 2/3 of its celerity. */
    @Test
    void stillWaterFallsOverABrinkAsAtABrokenDam() {
        double[] expected = {4.0 / 9, 8.0 / 27 * Math.sqrt(GRAVITY)};
        assertThat(Arrays.copyOf(face("free-outflow", Map.of(), state(1, 0, 0)), 2))
                .containsExactly(expected, within(1e-14));
        assertThat(Arrays.copyOf(face("level", Map.of("level", -3), state(1, 0, 0)), 2))
                .containsExactly(expected, within(1e-14));
    }

    @Test
    void manningsUniformFlowLeavesDownASlopeUnchangedAndNoWaterEnters() {
        double[] uniform = state(2, Math.pow(2, 2.0 / 3) * Math.sqrt(0.001) / ROUGHNESS, 0);
        assertThat(face("free-outflow", Map.of("slope", 0.001), uniform)).containsExactly(uniform, within(1e-13));
        assertThat(face("free-outflow", Map.of("slope", 0.001), state(2, -20, 0))[1])
                .isZero();
    }

    @Test
    void aSectionSharesItsDischargeByConveyanceAndGivesNoneToItsBanks() {
        double[][] section = {state(8, 0, 0), state(1, 0, 7), state(0, 0, 9)};
        double[] each = spread(34, section);
        assertThat(each).containsExactly(new double[] {34.0 * 32 / 33, 34.0 / 33, 0}, within(1e-12));
    }

    @Test
    void aSmallRiverStartsInTheLowestPartOfADryValley() {
        assertThat(spread(1, state(0, 0, 3), state(0, 0, 0), state(0, 0, 2))).containsExactly(0, 1, 0);
    }

    @Test
    void aNegativeDischargeAndAGasAreRefused() {
        assertThatThrownBy(() -> spread(-1, state(1, 0, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("rate is -1");
        assertThatThrownBy(() -> CATALOG.boundary(
                        "free-outflow", Map.of(), CATALOG.law("euler", Map.of(), 2), (x, t, state) -> {}))
                .hasMessageContaining("only for shallow water");
    }

    /** The discharges of faces that are each 1 wide. */
    private static double[] spread(double rate, double[]... states) {
        PointCloud.Builder faces = PointCloud.builder(2);
        for (int f = 0; f < states.length; f++) {
            faces.add(new Face(faces.add(new double[] {0, f}, 1), NORMAL, 1, "river"));
        }
        double[] numbers = new double[states.length];
        ((SectionCondition) condition("discharge", Map.of("rate", rate)))
                .couple(faces.build())
                .update(states, 0, numbers);
        return numbers;
    }

    private static double[] face(String type, Map<String, ?> options, double[] inside) {
        double[] face = inside.clone();
        condition(type, options).ghost(inside, new double[2], NORMAL, 0, face);
        return face;
    }

    private static BoundaryCondition condition(String type, Map<String, ?> options) {
        return CATALOG.boundary(type, options, WATER, (x, t, state) -> {});
    }

    private static double[] state(double depth, double velocity, double bed) {
        double[] state = Arrays.copyOf(new double[] {depth, depth * velocity, 0, bed, ROUGHNESS}, WATER.stateSize());
        WATER.derive(state);
        return state;
    }

    private static double invariant(double[] state) {
        return state[1] / state[0] + 2 * Math.sqrt(GRAVITY * state[0]);
    }
}
