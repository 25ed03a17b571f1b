package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.fixtures.ThreadRanks;
import org.pointflux.runner.library.CaseRun;

/** The far field that allows for the circulation of an airfoil. */
class CirculationTest {
    private static final List<String> CASE = List.of(
            "shape.0.radius=2",
            "cloud.spacing=0.05 + 0.3 * d",
            "define.mach=0.5",
            "define.degrees=3",
            "time.type=newton",
            "time.tolerance=1e-6",
            "boundary.far.circulation=wing",
            "output={ formats = 'csv' }");

    @TempDir
    Path folder;

    private static String[] with(String... settings) {
        return Stream.concat(CASE.stream(), Stream.of(settings)).toArray(String[]::new);
    }

    private Invocation airfoil(String name, String... settings) {
        return Invocation.of("run", Invocation.example("airfoil"), folder.resolve(name), with(settings));
    }

    /** Fine enough that the differences between clouds change the lift by less than 2%. */
    private double lift(double radius, String far) {
        Invocation run = airfoil(
                        "lift", "cloud.spacing=0.008 + 0.15 * d", "shape.0.radius=" + radius, "boundary.far=" + far)
                .succeeded();
        assertThat(run.summary("converged").getAsBoolean()).isTrue();
        assertThat(run.out() + run.err()).doesNotContain("compile");
        return run.figure("forces.wing.1");
    }

    @Tag("long")
    @Test
    void aNearFarFieldWithTheVortexGivesTheLiftOfADistantOne() {
        double distant = lift(200, "{ type = 'farfield' }");
        assertThat(lift(3, "{ type = 'farfield' }")).isLessThan(0.92 * distant);
        assertThat(lift(3, "{ type = 'farfield', circulation = 'wing' }")).isCloseTo(distant, withinPercentage(2.5));
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"steady", "newton"})
    void aResumedRunHasTheBitsOfAnUnbrokenOne(String type) {
        String time = "time.type=" + type;
        String scalar = "scheme.kernel=scalar";
        airfoil("resumed", time, scalar, "time.max-steps=2").succeeded();
        String resumed = airfoil("resumed", time, scalar, "time.max-steps=3", "--resume")
                .succeeded()
                .read("final.csv");
        assertThat(resumed)
                .isEqualTo(airfoil("unbroken", time, scalar, "time.max-steps=3").read("final.csv"));
    }

    @Tag("long")
    @Test
    void ranksAndThreadsGiveTheBitsOfOne() {
        String[] settings = {
            "time.type=steady", "time.max-steps=5", "cloud.spacing=0.04 + 0.1 * d", "scheme.kernel=scalar"
        };
        ThreadRanks.run(3, ranks -> {
            CaseRun run = CaseRun.of(Invocation.example("airfoil")).ranks(ranks).threads(2);
            Stream.of(with(settings)).map(setting -> setting.split("=", 2)).forEach(pair -> run.set(pair[0], pair[1]));
            return run.runInto(folder.resolve("divided"));
        });
        DividedRunTest.assertSameResult(
                new Invocation(0, "", "", folder.resolve("divided")), airfoil("plain", settings), 2, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            boundary.far.circulation=wnig | unknown wall "wnig". Did you mean "wing"?
            boundary.far.circulation=far  | unknown wall "far"
            boundary.wing.type=outflow    | no boundary is a wall
            define.mach=1.2               | its Mach number is 1.2
            define.mach=0                 | its Mach number is 0
            time={ end = 1 }              | only in a steady flow
            equation.gravity=[0, -0.01]   | a body force
            equation.type=mhd; flux.type=hll | only for an ideal gas
            boundary.nose={ type = "slip-wall", where = "x < 0.2 && x > -0.1 && abs(y) < 0.2" } | needs a closed body
            shape=[{ type = "box", name = "far", min = [0, 0, 0], max = [1, 1, 1] }]; cloud={ across = 5 } | in two dimensions
            """)
    void whereTheVortexDoesNotHoldItIsRefused(String settings, String phrase) {
        airfoil("refused", settings.split("; ")).assertRefused(phrase);
    }
}
