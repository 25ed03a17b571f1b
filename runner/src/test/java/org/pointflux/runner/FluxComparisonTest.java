package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What docs/fluxes.md says of each flux, in whole runs. */
class FluxComparisonTest {
    @TempDir
    Path out;

    @Tag("long")
    @Test
    void atMach10HllcLmHasRayleighsPitotPressureAndNoneOfHllcsStripes() {
        Path cylinder = Invocation.ROOT.resolve("runner/src/test/faults/carbuncle.toml");
        Invocation run = Invocation.of("run", cylinder, out, "time.end=2").succeeded();
        assertThat(run.finalValue("p", -1, 0)).isCloseTo(129.2, withinPercentage(3));
        assertThat(run.figure("fallbacks")).isZero();
        assertThat(stripes(run)).isLessThan(0.02);
        assertThat(stripes(Invocation.of("run", cylinder, out, "flux.type=hllc").succeeded()))
                .isGreaterThan(0.1);
    }

    /** The largest relative second difference of the density, on a column of the lattice between shock and body. */
    private static double stripes(Invocation run) {
        double[] rho = IntStream.rangeClosed(-5, 5)
                .mapToDouble(k -> run.finalValue("rho", -1.2, 0.08 * k))
                .toArray();
        return IntStream.range(1, rho.length - 1)
                .mapToDouble(k -> Math.abs(rho[k - 1] - 2 * rho[k] + rho[k + 1]) / rho[k])
                .max()
                .orElseThrow();
    }

    /**
     * With two neighbours on each side, first order has the diffusivity D = (9/5) speed h / 2, and so the error
     * jump sqrt(4 D t / pi). That speed is the contact's own if the flux resolves it, and else about the sound speed.
     */
    @ParameterizedTest
    @CsvSource({
        "hllc, 0.04",
        "hllc-lm, 0.04",
        "roe, 0.04",
        "ausm-up, 0.04",
        "godunov, 0.04",
        "hll, 1.1",
        "ranocha, 1.13"
    })
    void aSlowContactIsSmearedByTheSpeedAtWhichTheFluxDampsIt(String flux, double speed) {
        Invocation run = Invocation.run("slow-contact", out, "flux.type=" + flux, "output.lines=");
        double diffusivity = 0.9 * speed / 199;
        assertThat(run.figure("error.by_variable.rho.l1"))
                .isCloseTo(0.4 * Math.sqrt(4 * diffusivity * 2 / Math.PI), withinPercentage(10));
    }

    /** The states of a Mach 2 shock at rest, the wrong way round. The exact solution is a fan through the sonic point. */
    @Test
    void roeKeepsAnExpansionShockOnlyWithoutItsEntropyFix() {
        double[] steps = Stream.of(
                        "flux={type = 'roe'}", "flux={type = 'roe', entropy-fix = 0}", "flux={type = 'godunov'}")
                .map(flux -> Invocation.run(
                        "toro-2",
                        out,
                        flux,
                        "exact.left={rho = '1.4 * 8 / 3', vx = 0.75, p = 4.5}",
                        "exact.right={rho = 1.4, vx = 2, p = 1}",
                        "output={formats = 'csv'}"))
                .mapToDouble(run -> run.finalValue("rho", 199.0 / 399) - run.finalValue("rho", 200.0 / 399))
                .toArray();
        assertThat(steps[1]).isCloseTo(1.4 * 5 / 3, within(1e-6));
        assertThat(steps[0])
                .as("even the exact solver leaves a small step at a sonic point")
                .isCloseTo(steps[2], withinPercentage(50));
    }

    @ParameterizedTest
    @ValueSource(strings = {"slip-wall", "periodic"})
    void withoutDissipationRanochasEntropyErrorFallsAtTheIntegratorsOrder(String boundary) {
        String shape = boundary.equals("periodic")
                ? "shape=[{type = 'rectangle', min = [-1, -1], max = [1, 1]}]"
                : "shape=[{type = 'circle', radius = 1}]";
        double[] errors = Stream.of(0.5, 0.25)
                .mapToDouble(cfl -> Invocation.run(
                                "entropy",
                                out,
                                shape,
                                "boundary.default.type=" + boundary,
                                "cloud.spacing=0.1",
                                "time.cfl=" + cfl,
                                "output.formats=csv")
                        .figure("integrals.entropy"))
                .toArray();
        assertThat(errors[0] / errors[1]).as("SSPRK(3,3)").isCloseTo(8, withinPercentage(10));
    }
}
