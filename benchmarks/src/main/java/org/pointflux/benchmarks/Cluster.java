package org.pointflux.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The cost of dividing a case among ranks, on one machine. It needs Debian's MPICH. */
final class Cluster {
    private static final Optional<Path> LAUNCHER = Processes.find("mpiexec.mpich");
    private static final String[] STEPS = {"cloud.refine=4", "time.end=0.04", "output.formats=[]"};
    private static final String[] WATCHED = {
        "cloud.refine=4", "time.end=0.002", "output.formats=[]", "--quiet", "--threads=1"
    };
    private static final String[] TINY = {
        "cloud.across=40", "time.cfl=0.0005", "output={ formats = [], history-steps = 1000000 }", "--threads=1"
    };

    private Cluster() {}

    static List<Comparison> comparisons() {
        return List.of(
                row(
                        "Grid 5: speed of two ranks of one thread, over one process of two",
                        "ns a point",
                        bench -> new Comparison.Trial(
                                bench.run("density-wave", with(STEPS, "--threads=2"))
                                        .stageNanos(),
                                divided(bench, 2, "density-wave", with(STEPS, "--threads=1"))
                                        .stageNanos())),
                row("Peak memory beyond an idle Java: the largest of four ranks, over one process", "MB", bench -> {
                    double idle = bench.idleJavaBytes();
                    return new Comparison.Trial(
                            1e-6
                                    * (divided(bench, 4, "density-wave", WATCHED)
                                                    .process()
                                                    .largestPeak()
                                            - idle),
                            1e-6 * (bench.run("density-wave", WATCHED).process().largestPeak() - idle));
                }),
                row(
                        "Iterations of the Laplacian solve: eight ranks over one",
                        "iterations",
                        bench -> new Comparison.Trial(
                                divided(bench, 8, "density-wave", WATCHED).get("laplacian_iterations"),
                                bench.run("density-wave", WATCHED).get("laplacian_iterations"))),
                row("The largest halo on eight ranks, over the root of a rank's points", "points", bench -> {
                    Report run = divided(bench, 8, "density-wave", WATCHED);
                    return new Comparison.Trial(run.get("largest_halo"), Math.sqrt(run.get("points") / 8));
                }),
                row("The same in a ball, over a rank's points to the power 2/3", "points", bench -> {
                    Report run = divided(
                            bench, 8, "ball", "cloud.across=80", "time.end=0", "output.formats=[]", "--threads=1");
                    return new Comparison.Trial(run.get("largest_halo"), Math.pow(run.get("points") / 8, 2.0 / 3));
                }),
                row(
                        "A stage on 40 points, which is nearly all latency: two ranks over one process",
                        "µs",
                        bench -> new Comparison.Trial(
                                stageMicros(divided(bench, 2, "toro-3", TINY)),
                                stageMicros(bench.run("toro-3", TINY)))));
    }

    private static Comparison row(String title, String unit, Function<Bench, Comparison.Trial> trial) {
        return new Comparison("mpi", title, unit, LAUNCHER.isPresent() ? trial : bench -> Comparison.Trial.MISSING);
    }

    private static Report divided(Bench bench, int ranks, String example, String... settings) {
        return bench.run(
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

    private static double stageMicros(Report run) {
        return 1e-3 * run.stageNanos() * run.get("points");
    }

    private static String[] with(String[] settings, String more) {
        return Stream.concat(Stream.of(settings), Stream.of(more)).toArray(String[]::new);
    }
}
