package org.pointflux.time.newton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.SimulationException;
import org.pointflux.api.run.ImplicitSystem;

class PseudoTransientContinuationTest {
    /** The equation {@code R(u) = 0} in one unknown, with an explicit limit of 1. */
    private static final class Scalar implements ImplicitSystem {
        private final DoubleUnaryOperator rate;
        private final double peak;
        double u;
        double slopes = 1;
        double leastSlopes = 1;
        int dampings;
        private double cfl;
        private double correction;
        private double trial;

        Scalar(DoubleUnaryOperator rate, double start, double peak) {
            this.rate = rate;
            this.peak = peak;
            u = start;
        }

        Scalar march(int steps) {
            Map<String, Double> memory = new HashMap<>();
            for (int step = 0; step < steps && (residual() > 1e-10 || slopes < 1); step++) {
                new PseudoTransientContinuation().step(this, memory);
            }
            return this;
        }

        @Override
        public double residual() {
            return Math.abs(rate.applyAsDouble(u)) / peak;
        }

        @Override
        public double solve(double number, double exactness, double reduction, int iterations) {
            cfl = number;
            double derivative = (rate.applyAsDouble(u + 1e-7) - rate.applyAsDouble(u)) / 1e-7;
            correction = rate.applyAsDouble(u) / (1 / cfl - derivative);
            return 0;
        }

        @Override
        public double attempt(double fraction) {
            trial = u + fraction * correction;
            return Math.abs((rate.applyAsDouble(trial) - (trial - u) / cfl) / rate.applyAsDouble(u));
        }

        @Override
        public void accept() {
            u = trial;
        }

        @Override
        public void keepSlopes(double share) {
            slopes = share;
            leastSlopes = Math.min(leastSlopes, share);
        }

        @Override
        public void dampSlopes() {
            dampings++;
        }
    }

    /** Newton's own method diverges on the arctangent from beyond 1.39. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 2, -10, 300})
    void itConvergesFromFarAwayAndEndsWithAllSlopes(double start) {
        Scalar system = new Scalar(u -> -Math.atan(u), start, Math.abs(Math.atan(start))).march(60);
        assertThat(Math.abs(system.u)).isLessThan(1e-9);
        assertThat(system.leastSlopes).isZero();
        assertThat(system.slopes).isOne();
        assertThat(system.dampings).isZero();
    }

    @Test
    void aWarmStartSkipsFirstOrder() {
        Scalar system = new Scalar(u -> -u, 0.1, 1).march(10);
        assertThat(system.residual()).isLessThan(1e-10);
        assertThat(system.leastSlopes).isOne();
    }

    /** Its residual jumps from 0.01 to -0.01 at 0, as that of a limiter may. */
    @Test
    void aStallLeadsToDamping() {
        assertThat(new Scalar(u -> -u - 0.01 * Math.signum(u), 0.1, 1).march(24).dampings)
                .isPositive();
    }

    @Test
    void aMarchThatCannotMoveEndsWithAMessage() {
        Scalar system = new Scalar(u -> u == 1 ? 1 : Double.NaN, 1, 1);
        assertThatThrownBy(() -> system.march(40))
                .isInstanceOf(SimulationException.class)
                .hasMessageContaining("stuck");
    }
}
