package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built program under MPI, on this machine's loopback. {@link DividedRunTest} has what needs no real MPI. */
@Timeout(300)
class ClusterIT {
    /** Short runs on more ranks than cores are over before an optimising compiler could pay. */
    private static final Map<String, String> QUICK = Map.of("UCX_TLS", "sm,self", "POINTFLUX_OPTS", Shell.QUICK_START);

    private static final Map<String, String> USUAL = Map.of("UCX_TLS", "sm,self");

    @TempDir
    Path folder;

    /** Here and not once for all, so that each test is reported as skipped. */
    @BeforeEach
    void requireMpich() throws InterruptedException {
        assumeTrue(Shell.works("mpiexec.mpich", "--version"), "Debian's mpich is needed");
    }

    /** Ranks wait by spinning, which is slow with more of them than cores. So {@link DividedRunTest} has most cases. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            explosion | 1 | 4 | time.end=1; cloud.refine=-1
            sedov-3d  | 1 | 3 | time.end=0.05; cloud.across=14; initial.deposit.radius=0.7
            vortex    | 2 | 2 | time.end=0.3
            ball      | 2 | 2 | shape=; cloud={ type = "file", path = "../cloud-file/src/test/meshes/duct-41.msh" }; output.slice=
            explosion | 2 | 3 | time.end=1; cloud.refine=-1; flux.type=hllc
            sedov-3d  | 2 | 2 | time.end=0.05; cloud.across=14; initial.deposit.radius=0.7
            density-wave | 1 | 1 | time.end=0.7
            density-wave | 2 | 4 | time.end=0.2
            dam-break | 2 | 2 | cloud.refine=-1; time.type=ssprk104; time.error-tolerance=1e-3
            orszag-tang | 2 | 2 | cloud.across=33; time.end=0.1
            """)
    void ranksAgreeWithThePlainRun(String example, int order, int ranks, String settings) throws Exception {
        String[] all = (settings + "; output.formats=csv; scheme.order=" + order).split("; ");
        // The kernels give the same bits, so the optimising compiler joins only the runs that have a core for each
        // rank.
        Shell.run(
                        folder,
                        order == 2 && ranks <= 2 ? USUAL : QUICK,
                        command(ranks, ranks == 2 ? 2 : 1, "run", example, all))
                .succeeded();
        DividedRunTest.assertSameResult(divided(), Invocation.run(example, folder.resolve("plain"), all), order, ranks);
    }

    @Tag("long")
    @Test
    void aRunWithOneRankKilledResumesOnOtherRanksAndOnNone() throws Exception {
        Function<String, String[]> until = end -> new String[] {
            "cloud.refine=-1",
            "scheme.kernel=scalar",
            "output={ formats = 'csv', every = 1, checkpoint-seconds = 0.05 }",
            "time.end=" + end,
            "--resume"
        };
        Invocation plain = Invocation.run("explosion", folder.resolve("plain"), until.apply("3"));
        Process first = Shell.start(folder, QUICK, command(3, 1, "run", "explosion", until.apply("1000")));
        while (!Files.exists(folder.resolve("out/checkpoint.bin"))) {
            assertThat(first.waitFor(20, TimeUnit.MILLISECONDS)).isFalse();
        }
        first.descendants()
                .filter(process -> process.info().command().orElse("").endsWith("java"))
                .findFirst()
                .orElseThrow()
                .destroyForcibly();
        assertThat(first.waitFor()).isNotZero();
        assertThat(Shell.run(folder, QUICK, command(2, 2, "run", "explosion", until.apply("2")))
                        .succeeded())
                .contains("Resuming at");
        assertThat(Invocation.run("explosion", folder.resolve("out"), until.apply("3"))
                        .err())
                .contains("Resuming at t = 2");
        DividedRunTest.assertAgree(divided(), plain, "final.csv", 1e-8);
        DividedRunTest.assertAgree(divided(), plain, "history.csv", 1e-8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | source.energy=if(x > 0.9 && t > 0.005, -1e9, 0) | 1 | stopped being admissible
            2 | adjacency.radius=0.5                            | 2 | The graph falls into 4221 parts
            """)
    void aFaultEndsAllRanksWithOneMessage(int ranks, String setting, int status, String message) throws Exception {
        Shell ended = Shell.run(folder, QUICK, command(ranks, 1, "run", "sod", setting, "--quiet"));
        assertThat(ended.status()).isEqualTo(status);
        assertThat(ended.output().lines().filter(line -> !line.contains("incubator")))
                .singleElement(org.assertj.core.api.InstanceOfAssertFactories.STRING)
                .contains(message);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            source.energy=if(x > 0.9 && t > 0.005, -1e9, 0) | 1 | stopped being admissible
            adjacency.radius=0.5                            | 2 | The graph falls into 4221 parts
            adjacency.type=mst                              | 2 | needs the whole cloud in one process
            """)
    void itEndsThreeRanksToo(String setting, int status, String message) throws Exception {
        aFaultEndsAllRanksWithOneMessage(3, setting, status, message);
    }

    @Test
    void aLauncherOfTheOtherFamilyIsNoticed() throws Exception {
        // What Open MPI's launcher would tell a process that can load only MPICH.
        Shell ended = Shell.run(
                folder,
                Map.of(
                        "POINTFLUX_OPTS",
                        Shell.QUICK_START,
                        "UCX_TLS",
                        "sm,self",
                        "OMPI_COMM_WORLD_SIZE",
                        "2",
                        "POINTFLUX_MPI_LIBRARY",
                        "libmpich.so.12"),
                Shell.PROGRAM,
                "run",
                Invocation.example("sod"),
                "--mpi");
        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.output()).contains("started 2 processes", "a world of one");
    }

    @Tag("long")
    @Test
    void theLibraryBesideTheLauncherIsTakenBeforeTheSystemsAndRefusedIfItsAbiIsUnknown() throws Exception {
        // A copy of the launcher, in an installation whose MPI library is really the C maths library.
        Shell.run(folder, Map.of(), "sh", "-ec", """
                mkdir bin lib
                cp -L "$(command -v mpiexec.mpich)" "$(command -v hydra_pmi_proxy)" bin
                cp -L /usr/lib/*/libm.so.6 lib/libmpi.so.12
                """).succeeded();
        Object[] command = command(2, 1, "run", "sod");
        command[0] = folder.resolve("bin/mpiexec.mpich");
        Shell ended = Shell.run(folder, QUICK, command);
        assertThat(ended.output()).contains(folder.toRealPath() + "/lib/libmpi.so.12 has an unknown binary interface");
        assertThat(ended.status()).isEqualTo(2);
    }

    @Tag("long")
    @Test
    void aStudyDealsOutItsRows() throws Exception {
        Shell.run(
                        folder,
                        QUICK,
                        command(
                                3,
                                1,
                                "study",
                                "density-wave",
                                "--vary=flux.type=llf,hllc",
                                "--set=study.warm-up=0",
                                "--vary=adjacency.radius=2.5,0.5"))
                .succeeded();
        assertThat(divided().column("results.csv", "l2")[0]).isCloseTo(0.3979, withinPercentage(0.1));
        assertThat(divided().column("results.csv", "l2")[2]).isCloseTo(0.05016, withinPercentage(0.1));
        assertThat(divided().cells("results.csv", "status"))
                .filteredOn(status -> status.contains("The graph falls into"))
                .hasSize(2);
    }

    private Invocation divided() {
        return new Invocation(0, "", "", folder.resolve("out"));
    }

    private static Object[] command(int ranks, int threads, String command, String example, String... settings) {
        return Stream.of(
                        Stream.of(("mpiexec.mpich -launcher fork -hosts 127.0.0.1 -localhost 127.0.0.1 -n " + ranks)
                                .split(" ")),
                        Stream.of(Shell.PROGRAM, command, Invocation.example(example), "--out=out"),
                        Stream.of(settings).map(setting -> setting.startsWith("--") ? setting : "--set=" + setting),
                        Stream.of("--mpi", "--threads=" + threads))
                .flatMap(part -> part)
                .toArray();
    }
}
