package org.pointflux.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.Limiter;

/** Published limiters pass, and each check fails on a limiter that is wrong in its way. */
class LimiterChecksTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Limiter BARTH = CATALOG.limiter("barth", Map.of());

    @Test
    void minmodAndVenkatakrishnansLimiterPass() {
        assertThat(failures((rise, fall, above, below, tolerance) ->
                        Math.min(1, 0.5 * Math.min(above / rise, below / fall))))
                .isEmpty();
        assertThat(failures((rise, fall, above, below, tolerance) ->
                        Math.min(venkatakrishnan(rise, above, tolerance), venkatakrishnan(fall, below, tolerance))))
                .isEmpty();
    }

    static Stream<Arguments> flawed() {
        double[] calls = {0};
        return Stream.of(
                flaw(
                        "factors are finite, and not negative",
                        (r, f, a, b, t) -> BARTH.factor(r, f, a, b, t) * (a / a) * (b / b)),
                flaw("a linear function keeps its slope", (r, f, a, b, t) -> 0.9 * BARTH.factor(r, f, a, b, t)),
                flaw("maxima and minima are treated alike", (r, f, a, b, t) -> BARTH.factor(r, f, a, 0.7 * b, t)),
                flaw("the units do not matter", (r, f, a, b, t) -> BARTH.factor(r + 1e-12, f + 1e-12, a, b, t)),
                flaw(
                        "no memory between calls",
                        (r, f, a, b, t) -> BARTH.factor(r, f, a, b, t) * (1 - 1e-13 * (calls[0]++ % 7))),
                flaw("a smooth wave converges at second order", (r, f, a, b, t) -> 0),
                flaw("no face passes the neighbours' values", (r, f, a, b, t) -> BARTH.factor(r, f, a, b, 2 * t)),
                flaw("a square wave does not oscillate", (r, f, a, b, t) -> 1));
    }

    @ParameterizedTest
    @MethodSource("flawed")
    void aFlawFailsItsCheck(String check, Limiter limiter) {
        assertThat(failures(limiter)).contains(check);
    }

    @Test
    void whatALimiterThrowsIsReportedWithItsArguments() {
        Check first = checks((r, f, a, b, t) -> 1 / (int) a).get(0);
        assertThatThrownBy(first::run).isInstanceOf(AssertionError.class).hasMessageContainingAll("rise", "by zero");
    }

    private static Arguments flaw(String check, Limiter limiter) {
        return Arguments.of(check, limiter);
    }

    /** The function of Venkatakrishnan (1993), doi:10.2514/6.1993-880. */
    private static double venkatakrishnan(double change, double room, double epsilon) {
        double square = room * room + epsilon * epsilon;
        return (square + 2 * change * room) / (square + 2 * change * change + change * room);
    }

    private static List<String> failures(Limiter limiter) {
        return checks(limiter).stream()
                .filter(check -> catchThrowable(check::run) != null)
                .map(Check::name)
                .toList();
    }

    private static List<Check> checks(Limiter limiter) {
        record Given(String name, String description, Limiter limiter) implements Limiter.Provider {
            @Override
            public Limiter create(Settings settings) {
                return limiter;
            }
        }
        return LimiterChecks.of(new Given("given", "Under test.", limiter), Map.of(), CATALOG);
    }
}
