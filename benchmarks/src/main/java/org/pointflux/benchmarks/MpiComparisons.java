package org.pointflux.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The cost of dividing a case among ranks, on one machine. It needs Debian's MPICH. */
final class MpiComparisons {
    private static final Optional<Path> LAUNCHER = Processes.find("mpiexec.mpich");
    private static final String[] SPEED_RUN = {"cloud.refine=4", "time.end=0.04", "output.formats=[]"};
    private static final String[] MEMORY_RUN = {
        "cloud.refine=4", "time.end=0.002", "output.formats=[]", "--quiet", "--threads=1"
    };
    private static final String[] LATENCY_RUN = {
        "cloud.across=40", "time.cfl=0.0005", "output={ formats = [], history-steps = 1000000 }", "--threads=1"
    };

    private MpiComparisons() {}

    static List<Comparison> comparisons() {
        return List.of(
                row(
                        "Grid 5: speed of two ranks of one thread, over one process of two",
                        "ns a point",
                        round -> new Comparison.Trial(
                                round.run("density-wave", with(SPEED_RUN, "--threads=2"))
                                        .stageNanos(),
                                onRanks(round, 2, "density-wave", with(SPEED_RUN, "--threads=1"))
                                        .stageNanos())),
                row("Peak memory beyond an idle Java: the largest of four ranks, over one process", "MB", round -> {
                    double idle = round.idleJavaBytes();
                    return new Comparison.Trial(
                            1e-6
                                    * (onRanks(round, 4, "density-wave", MEMORY_RUN)
                                                    .process()
                                                    .largestPeak()
                                            - idle),
                            1e-6
                                    * (round.run("density-wave", MEMORY_RUN)
                                                    .process()
                                                    .largestPeak()
                                            - idle));
                }),
                row(
                        "Iterations of the Laplacian solve: eight ranks over one",
                        "iterations",
                        round -> new Comparison.Trial(
                                onRanks(round, 8, "density-wave", MEMORY_RUN).get("laplacian_iterations"),
                                round.run("density-wave", MEMORY_RUN).get("laplacian_iterations"))),
                row("The largest halo on eight ranks, over the root of a rank's points", "points", round -> {
                    RunReport run = onRanks(round, 8, "density-wave", MEMORY_RUN);
                    return new Comparison.Trial(run.get("largest_halo"), Math.sqrt(run.get("points") / 8));
                }),
                row("The same in a ball, over a rank's points to the power 2/3", "points", round -> {
                    RunReport run = onRanks(
                            round, 8, "ball", "cloud.across=80", "time.end=0", "output.formats=[]", "--threads=1");
                    return new Comparison.Trial(run.get("largest_halo"), Math.pow(run.get("points") / 8, 2.0 / 3));
                }),
                row(
                        "A stage on 40 points, which is nearly all latency: two ranks over one process",
                        "µs",
                        round -> new Comparison.Trial(
                                stageMicros(onRanks(round, 2, "toro-3", LATENCY_RUN)),
                                stageMicros(round.run("toro-3", LATENCY_RUN)))));
    }

    private static Comparison row(String title, String unit, Function<Round, Comparison.Trial> trial) {
        return new Comparison("mpi", title, unit, LAUNCHER.isPresent() ? trial : round -> Comparison.Trial.MISSING);
    }

    private static RunReport onRanks(Round round, int ranks, String example, String... settings) {
        return round.run(
                List.of(
                        "env",
                        "UCX_TLS=sm,self",
                        LAUNCHER.orElseThrow().toString(),
                        "-launcher",
                        "fork",
                        "-hosts",
                        "127.0.0.1",
                        "-localhost",
                        "127.0.0.1",
                        "-n",
                        "" + ranks),
                example,
                with(settings, "--mpi"));
    }

    private static double stageMicros(RunReport run) {
        return 1e-3 * run.stageNanos() * run.get("points");
    }

    private static String[] with(String[] settings, String more) {
        return Stream.concat(Stream.of(settings), Stream.of(more)).toArray(String[]::new);
    }
}
