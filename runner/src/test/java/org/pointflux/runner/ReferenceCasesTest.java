package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's cases, against its tables and an independent implementation of its method. */
class ReferenceCasesTest {
    @TempDir
    Path out;

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"density-wave, hllc, 0.05016", "density-wave, llf, 0.3979", "advection, llf, 0.06825"})
    void smoothCasesGiveThePublishedErrors(String example, String flux, double error) {
        Invocation run = Invocation.run(example, out, "flux.type=" + flux);
        assertThat(run.figure("error.l2")).isCloseTo(error, withinPercentage(0.5));
        assertThat(run.summary("kernel").getAsString()).isEqualTo("vector");
    }

    @ParameterizedTest
    @CsvSource({"llf, 0.01551, 0.03206", "hllc, 0.01134, 0.04108"})
    void theExplosionStaysPositiveAndKeepsMassAndEnergy(String flux, double least, double greatest) {
        Invocation run = Invocation.run("explosion", out, "flux.type=" + flux, "cloud.refine=0");
        assertThat(run.figure("time")).isEqualTo(7);
        assertThat(run.figure("min.rho")).isCloseTo(least, withinPercentage(2));
        assertThat(run.figure("max.rho")).isCloseTo(greatest, withinPercentage(2));
        assertThat(run.least("history.csv", "min_p")).isPositive();
        assertThat(run.figure("totals.initial.0")).isCloseTo(0.46117276, within(1e-8));
        assertThat(run.figure("totals.initial.3")).isCloseTo(1.09754208, within(1e-8));
        run.assertConserves(0, 3);
    }

    @Test
    void sodsTubeHasTheExactDensityBehindTheShock() {
        Invocation run = Invocation.run("sod", out, "output.formats=csv");
        double[] x = run.column("final.csv", "x");
        double[] density = run.column("final.csv", "rho");
        assertThat(IntStream.range(0, x.length)
                        .filter(i -> Math.abs(x[i] - 0.785) < 0.01)
                        .mapToDouble(i -> density[i])
                        .average()
                        .orElseThrow())
                .isCloseTo(0.26557, withinPercentage(1));
    }
}
