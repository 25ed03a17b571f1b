package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Case files with {@code equation.axisymmetric = true}. */
class BodiesOfRevolutionTest {
    /** Taylor and Maccoll's pressure ratio on a cone with a half-angle of 15 degrees, at Mach 2. */
    private static final double ON_THE_CONE = 1.566;

    /** Sedov's example, as a half disc's worth of a spherical blast. With this energy its front has radius t^0.4. */
    private static final String[] BLAST = {
        "equation.axisymmetric=true", "shape.0.min=[-1, 0]", "initial.deposit.energy=0.851072"
    };

    @TempDir
    Path folder;

    private Invocation blast(String name, String... settings) {
        return Invocation.run(
                "sedov",
                folder.resolve(name),
                Stream.concat(Stream.of(BLAST), Stream.of(settings)).toArray(String[]::new));
    }

    @Tag("long")
    @Test
    void theConeHasThePressureAndTheDragOfTaylorAndMaccoll() {
        Invocation run = ShippedExamples.run("cone");
        double[] x = run.column("walls/cone.csv", "x");
        double[] pressure = run.column("walls/cone.csv", "p");
        assertThat(IntStream.range(0, x.length).filter(i -> x[i] > 0.25).mapToObj(i -> pressure[i]))
                .isNotEmpty()
                .allSatisfy(p -> assertThat(p).isCloseTo(ON_THE_CONE, withinPercentage(1)));
        // Over the base's area, the drag coefficient is the pressure coefficient; the dynamic pressure is 2.8.
        assertThat(run.figure("coefficients.cone.drag")).isCloseTo((ON_THE_CONE - 1) / 2.8, withinPercentage(1));
        assertThat(run.summary("converged").getAsBoolean()).isTrue();
        assertThat(run.figure("steps")).isLessThan(40);
    }

    @Test
    void aCoarseConeHasThatForceAlongTheAxisAlone() {
        Invocation run = Invocation.run(
                "cone",
                folder,
                "cloud.spacing=0.05",
                "time.type=steady",
                "time.tolerance=1e-3",
                "boundary.axis.type=slip-wall");
        double base = Math.PI * Math.pow(Math.tan(Math.toRadians(15)), 2);
        assertThat(run.figure("forces.cone.0")).isCloseTo(ON_THE_CONE * base, withinPercentage(2));
        assertThat(run.figure("forces.cone.1")).isZero();
        assertThat(run.figure("coefficients.cone.lift")).isZero();
        assertThat(run.figure("coefficients.cone.moment")).isZero();
        assertThat(run.summary("forces").getAsJsonObject().keySet()).containsExactly("cone");
    }

    @Tag("long")
    @Test
    void sedovsBlastStaysRoundAndHasItsRadius() {
        Invocation run =
                blast("round", "cloud.across=61", "scheme.order=2", "time.end=0.4", "initial.deposit.radius=0.08");
        for (String line : new String[] {"lines/axis.csv", "lines/diagonal.csv"}) {
            double[] density = run.column(line, "rho");
            int peak = IntStream.range(0, density.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> density[i]))
                    .orElseThrow();
            double radius = Math.hypot(run.column(line, "x")[peak], run.column(line, "y")[peak]);
            assertThat(radius).as(line).isCloseTo(Math.pow(0.4, 0.4), within(2.0 / 60));
        }
    }

    @Test
    void theTotalsAreThoseOfTheCylinderAndAResumedRunHasTheSameBits() {
        String[] coarse = {"cloud.across=21", "initial.deposit.radius=0.25", "output.formats=csv"};
        Invocation whole = blast("whole", with(coarse, "time.end=0.02", "output.times=[0.01, 0.02]"));
        assertThat(whole.figure("volume")).isCloseTo(2 * Math.PI, within(1e-12));
        assertThat(whole.figure("totals.initial.3")).isCloseTo(0.851072 + 2 * Math.PI * 2.5e-6, within(1e-12));
        assertThat(whole.column("history.csv", "total_rho")).containsOnly(new double[] {2 * Math.PI}, within(1e-12));
        whole.assertConserves(0, 3);
        blast("halves", with(coarse, "time.end=0.01"));
        assertThat(blast("halves", with(coarse, "time.end=0.02", "--resume")).read("final.csv"))
                .isEqualTo(whole.read("final.csv"));
    }

    /** Combining the shapes leaves the sphere's rear pole a little off the axis. */
    @Test
    void aSphereThatIsCutOutOfTheAxisNeedsNoConditionThere() throws IOException {
        Invocation run = Invocation.of("""
                shape = [{ type = "rectangle", min = [-10, 0], max = [10, 10] }, { type = "circle", radius = 1 }]
                cloud = { type = "scattered", spacing = "0.1 + 0.3 * max(0, sqrt(x * x + y * y) - 1)" }
                equation = { type = "euler", axisymmetric = true }
                time = { end = 0.01 }
                initial = { rho = 1, p = 1 }
                [boundary]
                circle.type = "slip-wall"
                left.type = "state"
                right.type = "state"
                top.type = "state"
                """, folder).succeeded();
        assertThat(2000 * Math.PI - run.figure("volume")).isCloseTo(4 * Math.PI / 3, withinPercentage(0.5));
        assertThat(run.largest("vy")).isLessThan(1e-13);
    }

    private static String[] with(String[] settings, String... further) {
        return Stream.concat(Stream.of(settings), Stream.of(further)).toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sedov    | cloud.across=11                              | reaches below the axis, to (
            sod-tube | time.end=0                                   | needs a domain in 2 dimensions
            sedov-3d | time.end=0                                   | needs a domain in 2 dimensions
            cone     | equation.gravity=[0, -1]                     | gravity across the axis
            cone     | cloud.spacing=0.1; operators.type=laplacian  | Use operators.type = "voronoi"
            cone     | cloud.spacing=0.1; boundary.axis.type=state  | "axis" lies on the axis
            cone     | boundary.default.circulation=cone            | has no lift
            cone     | output.reference.angle=2                     | no angle of attack
            sedov    | cloud.across=11; shape.0.min=[-1, 0]; boundary.default.type=periodic | which lies on the axis
            sedov    | cloud.across=21; shape.0.min=[-1, 0.1]; output.lines=; boundary.default.type=periodic | periodic only along its axis
            """)
    void whatIsNotAxisymmetricIsRefused(String example, String settings, String message) {
        Invocation.of(
                        "run",
                        Invocation.example(example),
                        folder,
                        with(settings.split("; "), "equation.axisymmetric=true"))
                .assertRefused(message);
    }
}
