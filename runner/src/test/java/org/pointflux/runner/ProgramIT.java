package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built program, on the module path. */
class ProgramIT {
    @TempDir
    Path folder;

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -Duser.language=de -Duser.country=DE | output.formats=vtu,png | vector | The L2 error is 0.05016.
            -XX:TieredStopAtLevel=1              | cloud.across=10        | scalar | scalar kernel, because this Java runs without HotSpot's optimizing compiler
            """)
    void itSaysWhichKernelItUses(String options, String setting, String kernel, String message) throws Exception {
        String output = Shell.run(
                        folder,
                        Map.of("POINTFLUX_OPTS", options),
                        Shell.PROGRAM,
                        "run",
                        Invocation.example("density-wave"),
                        "--threads=1",
                        "--set=" + setting)
                .succeeded();
        assertThat(output).contains(message);
        assertThat(folder.resolve("out/density-wave/summary.json"))
                .content()
                .contains("\"kernel\": \"" + kernel + "\"");
    }

    @Tag("long")
    @Test
    void vectorsOfTwoLanesGiveTheSameError() throws Exception {
        itSaysWhichKernelItUses("-XX:MaxVectorSize=16", "output.formats=[]", "vector", "The L2 error is 0.05016.");
    }

    @Test
    void theLauncherAsksForAvx512OnlyWhereThereIsSomeAndTheUserMayOverruleIt() throws Exception {
        Path processor = Path.of("/proc/cpuinfo");
        assumeTrue(System.getProperty("os.arch").equals("amd64") && Files.exists(processor), "Linux on x86 is needed");
        boolean present = Files.readString(processor).contains("avx512vl");
        assertThat(flagsWith("").contains("-XX:UseAVX=3")).isEqualTo(present);
        assertThat(flagsWith("-XX:UseAVX=0")).contains("-XX:UseAVX=0");
    }

    private String flagsWith(String options) throws Exception {
        return Shell.run(
                        folder,
                        Map.of("POINTFLUX_OPTS", "-XX:+PrintCommandLineFlags " + options),
                        Shell.PROGRAM,
                        "plugins")
                .succeeded();
    }

    /** A Java that never frees memory runs out of it soon if the launcher's options leave vectors on the heap. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({"sod, 2, 0.2", "density-wave, 1, 0.7"})
    void stepsAllocateNothingFromARunsStartToItsEnd(String example, int order, double end) throws Exception {
        String options = "-XX:-UseSerialGC -XX:+UnlockExperimentalVMOptions -XX:+UseEpsilonGC -Xmx700m";
        assertThat(Shell.run(
                                folder,
                                Map.of("POINTFLUX_OPTS", options),
                                Shell.PROGRAM,
                                "run",
                                Invocation.example(example),
                                "--threads=1",
                                "--set=scheme.order=" + order,
                                "--set=time.cfl=0.15",
                                "--set=time.end=" + end,
                                "--set=output={ formats = [], history-steps = 10000 }")
                        .succeeded())
                .contains("Reached t =");
    }

    @Test
    void vtksOwnReaderFindsTheValuesOfTheCsv() throws Exception {
        assumeTrue(Shell.works("/usr/bin/python3", "-c", "import vtkmodules"), "Debian's python3-vtk9 is needed");
        Invocation.run("sod", folder, "output.formats=vtu,csv");
        Path script = Invocation.ROOT.resolve("runner/src/test/python/compare_vtu.py");
        assertThat(Shell.run(folder, Map.of(), "/usr/bin/python3", script).succeeded())
                .contains("4221 points agree at t = 0.2; the cells cover 0.100000");
    }

    @Test
    void vtkFindsThatTheTetrahedraFillABoxRoundABlockAndTheTrianglesCoverItsWalls() throws Exception {
        assumeTrue(Shell.works("/usr/bin/python3", "-c", "import vtkmodules"), "Debian's python3-vtk9 is needed");
        Invocation.run(
                "sedov-3d",
                folder,
                "output.formats=vtu",
                "time.end=0",
                "cloud.across=17",
                "shape=[{ type = 'box', min = [0, 0, 0], max = [2, 2, 2] }, { type = 'box', name = 'block', min = [0.5, 0.5, 0.5], max = [1.5, 1.5, 1] }]");
        Path script = Invocation.ROOT.resolve("runner/src/test/python/measure_vtu.py");
        assertThat(Shell.run(
                                folder,
                                Map.of(),
                                "/usr/bin/python3",
                                script,
                                "frames/solution-0000.vtu",
                                "walls/block.vtu",
                                "walls/top.vtu")
                        .succeeded()
                        .lines())
                .containsExactly(
                        "area 0.0000, volume 7.5000: rho vx vy vz p velocity volume",
                        "area 4.0000, volume 0.0000: rho vx vy vz p",
                        "area 4.0000, volume 0.0000: rho vx vy vz p");
    }

    @Tag("long")
    @Test
    void aStudyThatWasKilledGoesOnFromItsFinishedRows() throws Exception {
        Object[] command = {
            Shell.PROGRAM,
            "study",
            Invocation.example("paper/derivative-disk"),
            "--set=adjacency.type=euclidean",
            "--vary",
            "cloud.refine=-3,-2,-1,0",
            "--out",
            "."
        };
        Process first = Shell.start(folder, Shell.QUICK, command);
        assertThat(first.inputReader().lines().anyMatch(line -> line.startsWith("[2/4]")))
                .isTrue();
        first.destroyForcibly().waitFor();
        assertThat(Shell.run(folder, Shell.QUICK, command).succeeded())
                .containsPattern("[234] of 4 rows are already in")
                .contains("[4/4]")
                .doesNotContain("[1/4]");
    }
}
