package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies whose steady rows start from one another. */
class SweepTest {
    /** The steady state of u_x = rate, with u = inflow at x = 0, is inflow + rate * x. */
    private static final String DRIFT = """
            shape = [{ type = "interval", min = 0, max = 1 }]
            cloud.across = 21
            equation = { type = "advection", velocity = [1] }
            time = { type = "steady", tolerance = 1e-8, cfl = "courant" }
            define = { rate = 1, inflow = 0, courant = "2 * half", half = 0.4 }
            source.u = "rate"
            initial.u = "inflow"
            boundary.default.type = "farfield"
            """;

    @TempDir
    Path folder;

    private Invocation study(String... settings) throws IOException {
        return Invocation.of(
                        "study", Files.writeString(folder.resolve("case.toml"), DRIFT), folder.resolve("out"), settings)
                .succeeded();
    }

    @Test
    void aSolutionThatIsLinearInTheParameterIsExtrapolatedAndTheKeyTurnsThatOff() throws IOException {
        Invocation warm = study("--vary=define.rate=1,2,3");
        assertThat(warm.cells("details.csv", "started_from"))
                .containsExactly("cold", "define.rate = 1", "define.rate = 2 and 1");
        assertThat(warm.out()).contains("define.rate = 2 and 1");
        double[] peaks = warm.column("details.csv", "max_u");
        assertThat(peaks[2]).isCloseTo(3, withinPercentage(5));
        assertThat(warm.column("details.csv", "steps")[2]).isLessThan(3);

        Invocation cold = study("--vary=define.rate=1,2,3", "study.warm-start=false");
        assertThat(cold.read("details.csv")).doesNotContain("started_from");
        assertThat(cold.column("details.csv", "steps")[2]).isGreaterThan(20);
        assertThat(cold.column("details.csv", "max_u")).containsExactly(peaks, within(1e-6));
    }

    @Tag("long")
    @Test
    void aRowGetsTheChangeOfTheFreeStreamAndAFineOneStartsFromACoarseOne() throws IOException {
        Invocation warm = study("--vary=cloud.refine=1,0", "--vary=define.inflow=0,5");
        assertThat(warm.cells("details.csv", "started_from"))
                .containsExactly("cloud.refine = 0", "define.inflow = 0", "cold", "define.inflow = 0");
        assertThat(warm.column("details.csv", "steps")[3]).isLessThan(3);
    }

    @Tag("long")
    @Test
    void methodsAndCostsAreComparedFromColdStarts() throws IOException {
        for (String comparison :
                new String[] {"--vary=flux.type=llf,hll", "--vary=define.half=0.3,0.4", "study.columns=steps"}) {
            assertThat(study("--vary=define.rate=1,2", comparison).read("details.csv"))
                    .as(comparison)
                    .doesNotContain("started_from");
        }
        assertThat(study("--vary=define.rate=1,2", "--vary=flux.type=llf,hll", "study.warm-start=true", "--fresh")
                        .cells("details.csv", "started_from"))
                .containsExactly("cold", "cold", "define.rate = 1", "define.rate = 1");
    }

    @Tag("long")
    @Test
    void aClosedDomainKeepsTheMassOfItsOwnInitialState() throws IOException {
        Invocation closed = study(
                "equation={ type = 'shallow-water', bed = 'rate' }",
                "source=",
                "initial={ level = 5 }",
                "boundary.default.type=slip-wall",
                "--vary=define.rate=1,2");
        assertThat(closed.read("details.csv")).doesNotContain("started_from");
        assertThat(closed.column("details.csv", "max_h")).containsExactly(4, 3);
    }

    @Tag("long")
    @Test
    void aWarmStartThatDoesNotHelpIsFollowedByAColdOne() throws IOException {
        // In 25 steps, what the source adds near the outlet can leave, and what it adds near the inlet cannot.
        Invocation study = study(
                "cloud.across=101",
                "source.u=10 * (x > 0.95) * (rate >= 0) + rate * (x < 0.5)",
                "time={ type = 'steady', tolerance = 1e-3, max-steps = 25 }",
                "--vary=define.rate=0,1,-1e-9");
        assertThat(study.cells("details.csv", "started_from"))
                .containsExactly(
                        "cold",
                        "cold, since the start from define.rate = 0 did not converge",
                        "cold, since the start from define.rate = 0 had a larger residual");
        assertThat(study.cells("results.csv", "status").get(1)).startsWith("not converged");
    }

    @Tag("long")
    @Test
    void thePolarHasTheLiftSlopeOfTheoryWithoutBeingAskedForIt() {
        assertThat(Invocation.execute(folder, "init", "polar", "--out", folder.toString())
                        .succeeded()
                        .out())
                .contains("pointflux study");
        Invocation polar = Invocation.of(
                        "study",
                        folder.resolve("polar.toml"),
                        folder.resolve("out"),
                        "cloud.spacing=0.015 + 0.2 * d",
                        "study.plots=",
                        "--vary=define.degrees=0,4")
                .succeeded();
        assertThat(polar.cells("results.csv", "status")).containsOnly("ok");
        // Thin-airfoil theory's 2 pi, times Joukowski's 1 + 0.77 * thickness, over Prandtl and Glauert's factor.
        double slope = 2 * Math.PI * (1 + 0.77 * 0.12) / Math.sqrt(1 - 0.3 * 0.3);
        double[] lift = polar.column("results.csv", "coefficients.wing.lift");
        assertThat(lift[1] - lift[0]).isCloseTo(slope * Math.toRadians(4), withinPercentage(10));
        assertThat(polar.out())
                .contains("coefficients.wing.lift", "coefficients.wing.drag", "coefficients.wing.moment");
        assertThat(polar.read("report.html")).contains("coefficients.wing.moment against define.degrees");
    }
}
