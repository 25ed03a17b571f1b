package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The law mhd, in whole runs. */
class MagnetohydrodynamicsTest {
    private static final int MASS = 0;
    private static final int ENERGY = 4;

    @TempDir
    Path out;

    private Invocation fault(String name, String settings) {
        Path file = Invocation.ROOT.resolve("runner/src/test/faults/" + name + ".toml");
        return Invocation.of("run", file, out, ("output.formats=[]; " + settings).split("; "))
                .succeeded();
    }

    private Invocation vortex(String settings) {
        return Invocation.run("orszag-tang", out, ("cloud.across=25; " + settings).split("; "));
    }

    private static void assertPositive(Invocation run) {
        assertThat(run.least("history.csv", "min_rho")).isPositive();
        assertThat(run.least("history.csv", "min_p")).isPositive();
    }

    @Tag("long")
    @Test
    void theObliqueAlfvenWaveConvergesAtSecondOrder() {
        double coarse = Invocation.run("alfven-wave", out, "cloud.across=33").figure("error.l2");
        double fine = ShippedExamples.run("alfven-wave").figure("error.l2");
        assertThat(Math.log(coarse / fine) / Math.log(2)).isGreaterThan(1.8);
    }

    /** The four plateaus are those of a separate program: Rusanov's flux with minmod slopes, on 4,000 cells. */
    @Test
    void brioAndWusTubeHasItsPlateausAndStaysPositive() {
        Invocation run = Invocation.run("brio-wu", out, "cloud.across=401", "output.formats=csv");
        double[][] plateaus = {
            {0.445, 0.6759, -0.2338, 0.5844},
            {0.52, 0.6949, -1.5839, -0.5342},
            {0.6, 0.2352, -1.5841, -0.5338},
            {0.72, 0.1170, -0.1663, -0.9029}
        };
        for (double[] plateau : plateaus) {
            assertThat(run.finalValue("rho", plateau[0])).isCloseTo(plateau[1], withinPercentage(1.5));
            assertThat(run.finalValue("vy", plateau[0])).isCloseTo(plateau[2], within(0.015));
            assertThat(run.finalValue("by", plateau[0])).isCloseTo(plateau[3], within(0.01));
        }
        assertPositive(run);
        assertThat(run.largest("psi")).isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvSource({"hlld, 2", "hll, 1"})
    void theVortexIsConservedAndPositiveAndCleaningLowersItsDivergence(String flux, int order) {
        String scheme = "flux.type=" + flux + "; scheme.order=" + order + "; operators.type=voronoi";
        double uncleaned = vortex(scheme + "; equation.cleaning=0").figure("integrals.divergence");
        Invocation run = vortex(scheme);
        assertThat(run.figure("integrals.divergence")).isLessThan(0.6 * uncleaned);
        assertPositive(run);
        run.assertConserves(MASS, ENERGY);
        for (int k : new int[] {1, 2, 5, 6}) {
            assertThat(run.figure("totals.final." + k)).isCloseTo(0, within(1e-14));
        }
        assertThat(run.err()).doesNotContain("warning", "compiled");
    }

    /** Lengths are 2^10 times as large, speeds 2^-6 times and densities 2^8 times; so the field is 2^-2 times as large. */
    @Test
    void theCleaningIsTheSameInAnyUnits() {
        double psi = vortex("time.end=0.125").figure("max.psi");
        Invocation scaled = vortex("""
                time.end=8192; shape.0.max=[1024, 1024]; define.a=2 * pi * x / 1024; define.b=2 * pi * y / 1024; \
                initial.rho=256 * 25 / (36 * pi); initial.p=5 / (12 * pi) / 16; initial.vx=-sin(b) / 64; \
                initial.vy=sin(a) / 64; initial.bx=-sin(b) / sqrt(64 * pi); initial.by=sin(2 * a) / sqrt(64 * pi)""");
        assertThat(4 * scaled.figure("max.psi")).isPositive().isCloseTo(psi, withinPercentage(1e-4));
    }

    /** In each of these, LLF at the speed of the waves would leave a negative pressure. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            initial={ rho = 1, p = 1e-5, vx = "-sin(2 * pi * y)", vy = "sin(2 * pi * x)", bx = "-0.3 * sin(2 * pi * y)", by = "0.3 * sin(4 * pi * x)" }; time.end=0.1; cloud={ type = "scattered", spacing = 0.05 }
            initial={ rho = 1, p = 1e-4, vx = 20, vy = 10, bx = "-y * (x^2 + y^2 < 0.09)", by = "x * (x^2 + y^2 < 0.09)" }; time.end=0.003
            """)
    void aColdGasStaysPositiveAndKeepsItsEnergy(String settings) {
        Invocation run = fault("magnetic-blast", "boundary.default.type=periodic; " + settings);
        assertThat(run.figure("fallbacks")).isPositive();
        assertPositive(run);
        run.assertConserves(MASS, ENERGY);
    }

    /** Wu and Shu's jet. Were marks dropped when the fallback shortens a step, this would take 600 steps. */
    @Tag("long")
    @Test
    void aMach800JetAlongAStrongFieldStaysPositiveWithoutACollapseOfTheStep() {
        Invocation run = fault("magnetic-blast", """
                cloud.across=41; initial={ rho = 0.14, p = 1, by = 44.7 }; time.end=0.001; \
                boundary.jet={ where = "y < -0.499 && abs(x) < 0.05", type = "state", rho = 1.4, vy = 800 }""");
        assertPositive(run);
        assertThat(run.figure("steps")).isLessThan(200);
    }

    @Test
    void aBlastInAStrongFieldStaysPositive() {
        assertPositive(fault("magnetic-blast", "time.end=0.01"));
    }

    @ParameterizedTest
    @CsvSource({"llf, 1", "hlld, 2"})
    void aClosedBoxKeepsItsEnergyAndAFieldThroughItsWallsIsWarnedOf(String flux, int order) {
        Invocation run = fault(
                "plugins/mhd-wall", "equation.type=mhd; time.end=0.1; flux.type=" + flux + "; scheme.order=" + order);
        run.assertConserves(MASS, ENERGY);
        assertThat(run.err()).contains("The magnetic field crosses the wall");
    }

    @Test
    void aPinchInARoundConductorStaysAtRestUpToAnErrorOfSecondOrder() {
        double coarse = fault("pinch", "time.end=0.5").figure("error.l2");
        Invocation fine = fault("pinch", "time.end=0.5; cloud.spacing=0.05");
        assertThat(coarse / fine.figure("error.l2")).isGreaterThan(Math.pow(2, 1.8));
        fine.assertConserves(MASS, ENERGY, 7);
        assertThat(fine.err()).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cloud.across=15
            cloud.across=7; shape=[{ type = "box", min = [-0.5, -0.5, -0.5], max = [0.5, 0.5, 0.5] }]
            """)
    void aPulseLeavesThroughAFarField(String cloud) {
        Invocation run = fault("magnetic-blast", cloud + """
                ; boundary.default.type=farfield; time.end=4; exact={ rho = 1, p = 1, vx = 0.5, bx = 1, by = 0.5 }; \
                initial={ p = "1 + exp(-50 * (x^2 + y^2))", vz = "0.3 * exp(-50 * (x^2 + y^2))" }""");
        assertThat(run.figure("error.l2")).isLessThan(1e-3);
        assertThat(run.err()).doesNotContain("warning", "compiled");
    }

    @Test
    void aResumedRunHasTheBitsOfAnUnbrokenOneAndItsFramesShowVectors(@TempDir Path unbroken) throws IOException {
        String[] settings = {"cloud.across=15", "output.formats=csv,vtu", "output.every=0.25"};
        Invocation whole = Invocation.run("orszag-tang", unbroken, settings);
        for (String last : new String[] {"time.end=0.25", "--resume"}) {
            Invocation.run(
                    "orszag-tang",
                    out,
                    Stream.concat(Stream.of(settings), Stream.of(last)).toArray(String[]::new));
        }
        ResumeTest.assertSameFiles(out, unbroken);
        assertThat(whole.folder().resolve("frames/solution-0001.vtu"))
                .content(StandardCharsets.ISO_8859_1)
                .containsPattern("Name=\"velocity\"[^>]*NumberOfComponents=\"3\"")
                .containsPattern("Name=\"b\"[^>]*NumberOfComponents=\"3\"");
    }
}
