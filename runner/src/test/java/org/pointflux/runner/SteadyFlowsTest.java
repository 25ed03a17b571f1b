package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.fixtures.ThreadRanks;
import org.pointflux.runner.library.CaseRun;

/** Steady flows by {@code newton} with its defaults, against other programs and theory. */
class SteadyFlowsTest {
    private static final String COARSE = "cloud.spacing=0.03 + 0.3 * d";

    @TempDir
    Path folder;

    private Invocation converged(String example, String... settings) {
        return assertConverged(Invocation.run(example, folder.resolve("plain"), settings));
    }

    private static Invocation assertConverged(Invocation run) {
        assertThat(run.summary("converged").getAsBoolean()).as(run.err()).isTrue();
        assertThat(run.figure("residual")).isLessThanOrEqualTo(1e-8);
        return run;
    }

    /** SU2's figures, with the JST scheme. Without shocks the exact drag is 0. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "0.8, 1.25, false, 0.3285, -0.0341, 0.0215, 0.00215",
        "0.5, 2,    false, 0.2793, -0.0029, 0,      0.001",
        "0.1, 2,    true,  0.2403, -0.0029, 0,      0.001"
    })
    void theNaca0012HasTheForcesThatSu2FindsOnTheSamePoints(
            double mach, double degrees, boolean lowMach, double lift, double moment, double drag, double dragError) {
        Invocation run = converged(
                "airfoil",
                "shape=",
                "cloud={type = 'file', path = '" + Invocation.data("mesh_NACA0012_inv.su2") + "'}",
                "boundary={airfoil = {type = 'slip-wall'}, farfield = {type = 'farfield'}}",
                "define={mach = " + mach + ", degrees = " + degrees + "}",
                "scheme.low-mach=" + lowMach);
        assertThat(run.figure("points")).isEqualTo(5233);
        assertThat(run.figure("coefficients.airfoil.lift")).isCloseTo(lift, withinPercentage(3));
        assertThat(run.figure("coefficients.airfoil.moment")).isCloseTo(moment, within(0.005));
        assertThat(run.figure("coefficients.airfoil.drag")).isCloseTo(drag, within(dragError));
        assertThat(run.figure("damped_points")).isZero();
        assertThat(run.figure("steps")).isLessThan(60);
    }

    /** The lift of a panel method, with Prandtl and Glauert's factor. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({"0.3, hllc, 0.953", "0.1, roe, 0.900", "0.01, hllc, 0.900"})
    void theClarkYHasTheLiftOfPotentialFlowAndNoDrag(double mach, String flux, double lift) {
        Invocation run = converged(
                "polar", "shape.1.path=" + Invocation.data("clarky.dat"), "define.mach=" + mach, "flux.type=" + flux);
        assertThat(run.figure("coefficients.wing.lift")).isCloseTo(lift, withinPercentage(3));
        assertThat(run.figure("coefficients.wing.drag")).isCloseTo(0, within(0.002));
        double stagnation =
                Arrays.stream(run.column("walls/wing.csv", "cp")).max().orElseThrow();
        assertThat(stagnation).isCloseTo(1 + mach * mach / 4, within(0.04));
        assertThat(run.err()).doesNotContain("warning", "compile");
    }

    /** So coarse a nose has a large false drag. The wall's Riemann term would add to it. */
    @Test
    void theReportedDragIsThatOfTheWallsOwnPressures() {
        Invocation run = converged("airfoil", "cloud.spacing=0.01 + 0.3 * d", "define={mach = 0.15, degrees = 0}");
        double[] x = run.column("walls/wing.csv", "x");
        double[] y = run.column("walls/wing.csv", "y");
        double[] cp = run.column("walls/wing.csv", "cp");
        double drag = 0;
        double area = 0;
        for (int i = 0; i < x.length; i++) {
            int next = (i + 1) % x.length;
            drag -= 0.5 * (cp[i] + cp[next]) * (y[next] - y[i]);
            area += x[i] * y[next] - x[next] * y[i];
        }
        assertThat(run.figure("coefficients.wing.drag")).isCloseTo(Math.signum(area) * drag, within(0.001));
        assertThat(run.err()).contains("The flow is slow", "scheme.low-mach = true", "MB more memory");
    }

    /** The pressure behind the oblique shock, which overshoots at its foot, and Rayleigh's Pitot pressure. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wedge    | cloud.spacing=0.02                               | 1.7066 | 6
            cylinder | cloud.spacing=0.1                                | 12.06  | 8
            capsule  | cloud.spacing=0.1 + 0.25 * d + 0.08 * max(0, x) | 12.06  | 8
            """)
    void shocksConvergeWithTheLimiter(String example, String cloud, double greatestPressure, double percent) {
        Invocation run = converged(example, cloud, "time={ type = 'newton' }", "flux.type=hllc", "scheme.order=2");
        assertThat(run.figure("max.p")).isCloseTo(greatestPressure, withinPercentage(percent));
    }

    @Tag("long")
    @Test
    void ranksFindThePlainRunsForces() {
        String[] settings = {"cloud.spacing=0.02 + 0.15 * d", "define.mach=0.1"};
        ThreadRanks.run(3, ranks -> {
            CaseRun run = CaseRun.of(Invocation.example("polar")).ranks(ranks).threads(1);
            Stream.of(settings).map(setting -> setting.split("=", 2)).forEach(pair -> run.set(pair[0], pair[1]));
            return run.runInto(folder.resolve("divided"));
        });
        Invocation divided = assertConverged(new Invocation(0, "", "", folder.resolve("divided")));
        assertThat(divided.figure("coefficients.wing.lift"))
                .isCloseTo(converged("polar", settings).figure("coefficients.wing.lift"), within(1e-6));
    }

    @Test
    void aFluxThatLowMachCannotHelpIsRefusedAtThatKey() {
        Invocation.of("run", Invocation.example("polar"), folder, COARSE, "flux.type=llf")
                .assertRefused("polar.toml:", "low-mach needs a flux that keeps a contact");
    }
}
