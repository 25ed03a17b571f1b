package org.pointflux.solver.march;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.solver.Setups.CATALOG;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.solver.Setups;
import org.pointflux.solver.Simulation;
import org.pointflux.solver.SimulationBuilder;

class SuperStepsTest {
    private static final ConservationLaw BURGERS = CATALOG.law("burgers", Map.of("viscosity", 0.5), 1);

    /** A viscous shock from 3 to -1, which travels at the speed 1. */
    private static final StateField FRONT = Setups.state(BURGERS, (x, t) -> 1 - 2 * Math.tanh(2 * (x[0] - t)));

    private static final Operators LINE = Setups.cells(
            Domain.of(CATALOG.shape("interval", Map.of("min", -1, "max", 2))), "lattice", Map.of("spacing", 0.01));

    private static SimulationBuilder builder() {
        return Setups.builder(LINE, BURGERS, "llf", "state", FRONT).order(2);
    }

    /** What a step makes of 1 under u' = z u. */
    private static double amplification(StagePlan plan, double z) {
        double[] states = new double[plan.stages.length + 1];
        states[0] = 1;
        for (int k = 0; k < plan.stages.length; k++) {
            double euler = states[k] * (1 + plan.stages[k].step() * z);
            states[k + 1] = euler;
            for (int earlier : plan.blended[k]) {
                states[k + 1] += plan.weight(k, earlier) * (states[earlier] - euler);
            }
        }
        return states[plan.stages.length];
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 9, 30, SuperSteps.MOST_STAGES})
    void theStagesAreOfSecondOrderAndStableWhereTheirEulerStepsAre(int count) {
        StagePlan plan = new StagePlan(new Gegenbauer(count));
        assertThat(amplification(plan, -0.01)).isCloseTo(Math.exp(-0.01), within(2e-7));
        for (double fraction = 0; fraction <= 1; fraction += 0.001) {
            assertThat(Math.abs(amplification(plan, -2 * fraction / plan.longestStep)))
                    .isLessThan(1 + 1e-9);
        }
        assertThat(Arrays.copyOf(plan.times, count + 1)).isSorted();
        assertThat(plan.times[count]).isCloseTo(1, within(1e-10));
        assertThat(plan.registerCount()).isLessThanOrEqualTo(SuperSteps.WIDEST.registerCount());
        assertThat(Gegenbauer.stagesFor(0.999 / plan.longestStep)).isEqualTo(count);
    }

    @Test
    void theyTakeUnderHalfTheStagesAndAreAsAccurate() {
        Solution exact = Solution.sample(LINE, BURGERS, 0.5, FRONT);
        try (Simulation stabilised = builder().start(FRONT);
                Simulation ordinary = builder().superSteps(false).start(FRONT)) {
            stabilised.advanceTo(0.5);
            ordinary.advanceTo(0.5);
            assertThat(stabilised.effort().stages())
                    .isLessThan(ordinary.effort().stages() / 2);
            assertThat(Setups.distance(ordinary.solution(), exact)).isLessThan(3e-4);
            assertThat(Setups.distance(stabilised.solution(), exact)).isLessThan(3e-4);
            assertThat(stabilised.balance()).isCloseTo(0, within(1e-12));
        }
    }

    @Test
    void aResumedRunHasTheSameBits() {
        try (Simulation whole = builder().start(FRONT)) {
            whole.advanceTo(0.01);
            try (Simulation resumed = builder().resume(whole.solution(), whole.bookmark())) {
                whole.advanceTo(0.1);
                resumed.advanceTo(0.1);
                assertThat(Setups.distance(resumed.solution(), whole.solution()))
                        .isZero();
            }
        }
    }
}
