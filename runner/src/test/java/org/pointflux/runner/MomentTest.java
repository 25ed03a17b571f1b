package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pointflux.api.Messages;
import org.pointflux.fixtures.ThreadRanks;
import org.pointflux.runner.library.CaseRun;

class MomentTest {
    /** Gas at rest in the unit cube, whose pressure exceeds the reference's by y. The dynamic pressure is 1. */
    private static final String CUBE = """
            shape = [{ type = "box", min = [0, 0, 0], max = [1, 1, 1] }]
            cloud = { across = 9 }
            equation = { type = "euler" }
            scheme = { kernel = "scalar" }
            time = { end = 0 }
            initial = { rho = 1, p = "2 + y" }
            boundary.default = { type = "slip-wall" }
            output.reference = { rho = 2, speed = 1, p = 2, center = [0, "1 / 4", 5] }
            """;

    @TempDir
    Path folder;

    /** Behind the oblique shock of Mach 2 on 10 degrees, the pressure is uniform and 1.7066 times the stream's. */
    @Test
    void theLoadOnASupersonicRampActsAtItsMiddle() {
        Invocation run = Invocation.run(
                "wedge",
                folder,
                "cloud.spacing=0.04",
                "time.tolerance=1e-3",
                "output.reference={ rho = 1.4, speed = 2 }");
        double length = 1 / Math.cos(Math.toRadians(10));
        double moment = run.figure("coefficients.ramp.moment");
        // The default center, at x = 0.25, is the ramp's foot.
        assertThat(moment).isCloseTo(0.7066 / 2.8 * length * length / 2, withinPercentage(2));
        assertThat(run.column("history.csv", "moment_ramp")).endsWith(moment);
        assertThat(run.read("history.csv").lines().findFirst().orElseThrow())
                .endsWith(",residual,moment_floor,moment_ramp");
        assertThat(run.out()).contains("moment " + Messages.number(moment, 4));
    }

    @Test
    void aLinearPressureInThreeDimensionsGivesItsIntegralOnAnyNumberOfRanks() throws IOException {
        Invocation run = Invocation.of(CUBE, folder).succeeded();
        double moment = run.figure("coefficients.right.moment");
        // The integral of y (y - 1/4) over the side.
        assertThat(moment).isCloseTo(5.0 / 24, withinPercentage(3));
        assertThat(run.figure("coefficients.front.moment")).isCloseTo(0, within(1e-12));
        ThreadRanks.run(
                2,
                ranks -> assertThat(CaseRun.of(folder.resolve("given.toml"))
                                .set("output.formats", "[]")
                                .ranks(ranks)
                                .threads(1)
                                .runInto(folder.resolve("divided"))
                                .figure("coefficients.right.moment"))
                        .isCloseTo(moment, within(1e-12)));
    }

    @Test
    void anIntegralHidesTheColumnOfItsName() throws IOException {
        Invocation run =
                Invocation.of(CUBE, folder, "output.integrals.moment_right=rho").succeeded();
        assertThat(run.column("history.csv", "moment_right")).containsExactly(new double[] {1}, within(1e-12));
    }

    @Test
    void aCenterInAnotherDimensionIsRefused() throws IOException {
        Invocation.of(CUBE.replace(", 5]", "]"), folder)
                .assertRefused("given.toml:8", "center needs one number for each dimension");
    }
}
