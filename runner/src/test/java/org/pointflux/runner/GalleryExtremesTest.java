package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ends of each gallery picture's colour bar, for the example as it is. A wrong extreme is a wrong solution. */
class GalleryExtremesTest {
    /**
     * The pictured variable, and the ranges of its least and its greatest value. One end of each range is the exact value
     * with 2% to spare, and the other allows for smearing; each comment gives the exact values or their source.
     */
    private static final String LIGHT = """
            # The exact Riemann solutions (Toro, chapter 4, and Ritter's): 0.125 and 1; 0.0219 and 1; 0.575 and 6.00; 0.575 and 5.99
            sod,          rho,   0.1225, 0.1275, 0.98,  1.02
            sod-tube,     rho,   0.1225, 0.1275, 0.98,  1.02
            toro-2,       rho,   0.0214, 0.025,  0.98,  1.02
            toro-3,       rho,   0.563,  0.587,  4,     6.12
            toro-4,       rho,   0.563,  0.587,  4,     6.11
            # 5.99 and 31.04; 0.001 and 1; 0 and 1.4; 1.4 and 7.97; 0 and 1
            toro-5,       rho,   5.87,   6.11,   28,    31.7
            leblanc,      rho,   0.00098, 0.00102, 0.98, 1.02
            receding,     rho,   0,      0.01,   1.37,  1.43
            colliding,    rho,   1.37,   1.43,   7.81,  8.13
            dam-break,    h,     0,      0,      0.98,  1.02
            # The two densities, 1 and 1.4
            slow-contact, rho,   0.98,   1.02,   1.37,  1.43
            # The mean is 1.06, and a pulse that spreads stays within its first height of that
            entropy,      rho,   0.56,   1.06,   1.06,  1.56
            # The exact solutions: 0.5 and 1.5; a product of sines, which peaks on the rim
            density-wave, rho,   0.49,   0.52,   1.48,  1.53
            advection,    u,     -1,     -0.7,   0.8,   1
            ball,         u,     -1,     -0.5,   0.5,   1
            """;

    private static final String HEAVY = """
            # The stream's 1, and 1.7066 behind the oblique shock
            wedge,        p,     0.98,   1.02,   1.67,  1.74
            # The stream's 1, which order 2 undershoots ahead of the shock, and Taylor and Maccoll's 1.566
            cone,         p,     0.96,   1.02,   1.55,  1.597
            # The exact solution: 0.494 and 1
            vortex,       rho,   0.484,  0.54,   0.98,  1.02
            # The bump as it began, from 0 to 1
            rotation,     u,     -0.02,  0.02,   0.85,  1.02
            # The exact solutions: an amplitude of 0.623; the two sides' 1 and 2.667; the walls' 1, and 1.0257 between them
            diffusion,    u,     -0.635, -0.61,  0.61,  0.635
            viscous-shock, rho,  0.98,   1.02,   2.61,  2.72
            couette,      temperature, 0.9995, 1.0005, 1.0252, 1.0262
            # The wall's 0, and the stream's 0.2 or the lid's 0.1
            flat-plate,   vx,    -1e-6,  1e-6,   0.2,   0.204
            cavity,       speed, 0,      1e-6,   0.098, 0.102
            # Rough bounds: the backflow is a tenth to a fifth of the stream, and beside the body the flow is up to a fifth faster
            wake,         vx,    -0.013, -0.008, 0.11,  0.122
            sphere,       vx,    -0.04,  -0.025, 0.215, 0.24
            # The wave's amplitude, 0.1; and the two sides' 1 and 0.125, which the right fan takes down to 0.117
            alfven-wave,  bz,    -0.102, -0.095, 0.095, 0.102
            brio-wu,      rho,   0.114,  0.119,  0.98,  1.02
            # A separate program, with constrained transport and Rusanov's flux on 200 x 200 cells, gives 0.099 and 0.483
            orszag-tang,  rho,   0.085,  0.11,   0.46,  0.51
            # Dry land, and the bed's deepest, 1.1
            island,       h,     0,      0,      1.07,  1.1
            # A strong shock compresses 6 times at most, which first order smears, and the middle is nearly empty
            sedov,        rho,   0,      0.1,    2,     6
            sedov-3d,     rho,   0,      0.1,    2,     6
            # In spherical symmetry, 90.0 and 128.4 kPa. A corner may take that suction 4 times, and a wall reflects the front to 162
            city-blast,   p,     56000,  90000,  128400, 162000
            # Rayleigh's Pitot pressure at Mach 3 is 12.06; the lee is far below the stream's 1
            cylinder,     p,     0,      0.2,    11.6,  12.3
            # The same, and up to 4% more on the capsule's coarse points
            capsule,      p,     0,      0.2,    11.6,  12.55
            # The stream's 1.4, and the stagnation density behind a normal shock at Mach 10, 8.62
            blunt,        rho,   1.37,   1.43,   8.1,   8.79
            # A Mach number of 1.3 to 1.45 before the shock, and the stagnation pressure of Mach 0.8, 1.524
            airfoil,      p,     0.446,  0.55,   1.44,  1.555
            # One-dimensional theory has Mach 0.38 at the exit and 1.76 before the shock, both as means over the height
            nozzle,       mach,  0.32,   0.39,   1.7,   1.85
            # The gas ahead of the shock; and 23.0 where that behind it, at Mach 1.83, stagnates on the wall's tip
            double-mach,  rho,   1.37,   1.43,   20,    23.5
            # The fan at the corner; 6.03 at the foot, and at most 6.79 where two shocks give the Mach stem's pressure
            forward-step, rho,   0.15,   0.45,   5.9,   6.9
            # The mean is 0.0191, and the paper's first grid spans 0.0113 to 0.0411 with HLLC
            explosion,    rho,   0.009,  0.0191, 0.0191, 0.045
            # A hump of 1 m and 0.7 km spreads to 0.1 m. Shoaling from 30 m to 8 m raises that by 1.4 (Green's law), and the shore doubles it
            lake,         level, -0.28,  -0.05,  0.1,   0.28
            # Dry land, and the exact 0.1
            thacker,      h,     0,      0,      0.098, 0.102
            # Dry land; and the channel, which is 1.8 deep, overflows, but not as high as the road, 2.6 above its banks
            flood,        h,     0,      0,      1.8,   4.4
            """;

    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource(textBlock = LIGHT)
    void theExtremesAreThoseOfTheSolution(
            String example, String variable, double leastFrom, double leastTo, double greatestFrom, double greatestTo) {
        Invocation run = ShippedExamples.run(example);
        assertThat(run.figure("min." + variable)).isBetween(leastFrom, leastTo);
        assertThat(run.figure("max." + variable)).isBetween(greatestFrom, greatestTo);
        assertThat(run.err()).doesNotContain("warning");
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(textBlock = HEAVY)
    void theyAreInTheLargerExamplesToo(
            String example, String variable, double leastFrom, double leastTo, double greatestFrom, double greatestTo) {
        theExtremesAreThoseOfTheSolution(example, variable, leastFrom, leastTo, greatestFrom, greatestTo);
    }

    /** Studies have no picture, and {@link ViscousFlowsTest} runs coarse versions of the two that take minutes. */
    @Test
    void everyPictureHasItsBounds() throws IOException {
        assertThat((LIGHT + HEAVY).lines().filter(line -> !line.startsWith("#")).map(line -> line.split(",", -1)[0]))
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Invocation.ROOT.resolve("examples/templates.txt")).stream()
                                .filter(name -> !List.of("compare-fluxes", "polar", "shedding", "sphere-3d")
                                        .contains(name))
                                .toList());
    }

    @Tag("long")
    @Test
    void theFootOfTheForwardStepHasTheStagnationDensityHalfwayThrough() {
        assertStagnationAtTheFoot(
                Invocation.run("forward-step", out, "cloud.spacing=1/40", "time.end=2", "output.formats=csv"));
    }

    @Tag("long")
    @Test
    void itHasSoAtTheEndOfTheExampleAsItIs() {
        assertStagnationAtTheFoot(ShippedExamples.run("forward-step"));
    }

    /** Gas that has passed a normal shock at Mach 3 and come to rest has the density 6.03. */
    private static void assertStagnationAtTheFoot(Invocation run) {
        assertThat(run.finalValue("rho", 0.6, 0)).isCloseTo(6.03, withinPercentage(10));
    }
}
