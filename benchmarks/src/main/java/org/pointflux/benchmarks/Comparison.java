package org.pointflux.benchmarks;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One row of the table.
 *
 * @param key selects it on the command line, with the others that have the same
 * @param trial measures both sides once
 */
record Comparison(String key, String title, String unit, Function<Round, Trial> trial) {
    static final String NO_FRAMES = "output.formats=[]";

    private static final double PUBLISHED_ERROR = 0.003069;

    /** The operations of HLLC in the plane and of its sums, counted from the code. */
    private static final double OPERATIONS_PER_EDGE = 75;

    /** The normals, areas and states that a stage must move, counted likewise. */
    private static final double BYTES_PER_EDGE = 35;

    /**
     * Two costs that were measured one after the other. The row's figure is the first over the second.
     *
     * @param remark Markdown to print below the table, or empty
     */
    record Trial(double numerator, double denominator, String remark) {
        /** For a peer that is not installed. */
        static final Trial MISSING = missing("");

        Trial(double numerator, double denominator) {
            this(numerator, denominator, "");
        }

        /** The same, with advice on how to get it. */
        static Trial missing(String advice) {
            return new Trial(Double.NaN, Double.NaN, advice);
        }

        double ratio() {
            return numerator / denominator;
        }
    }

    static List<Comparison> all() {
        return Stream.of(
                        stageSpeed(),
                        PluginComparisons.comparisons(),
                        largeClouds(),
                        timeToResult(),
                        AirfoilComparison.comparisons(),
                        ViscousComparisons.comparisons(),
                        FloodComparison.comparisons(),
                        MpiComparisons.comparisons())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Comparison> stageSpeed() {
        return List.of(
                new Comparison(
                        "hllc",
                        "Euler stage at grid 4, HLLC: times as fast as the baseline",
                        "ns a point",
                        round -> new Trial(
                                round.baseline("hllc", 4, round.threads).stageNanos(),
                                wave(round, NO_FRAMES).stageNanos())),
                new Comparison(
                        "frames",
                        "A whole run with a VTU and PNG frame every 50 steps, over one without",
                        "s",
                        round -> new Trial(
                                wave(
                                                round,
                                                "output.every="
                                                        + 50
                                                                * 0.7
                                                                / wave(round, NO_FRAMES)
                                                                        .get("steps"))
                                        .process()
                                        .seconds(),
                                wave(round, NO_FRAMES).process().seconds())),
                new Comparison(
                        "threads",
                        "Gain from all threads over one, as a share of the baseline's",
                        "times",
                        round -> new Trial(
                                waveOnOneThread(round).stageNanos()
                                        / wave(round, NO_FRAMES).stageNanos(),
                                round.baseline("hllc", 4, 1).stageNanos()
                                        / round.baseline("hllc", 4, round.threads)
                                                .stageNanos())),
                new Comparison(
                        "machine",
                        "HLLC's share of the machine's arithmetic rate",
                        "G operations/s",
                        round -> new Trial(
                                OPERATIONS_PER_EDGE / wave(round, NO_FRAMES).edgeNanos(),
                                round.peer(round.threads, "./machine").get("giga_operations"))),
                new Comparison(
                        "machine",
                        "Its share of the memory bandwidth",
                        "GB/s",
                        round -> new Trial(
                                BYTES_PER_EDGE / wave(round, NO_FRAMES).edgeNanos(),
                                round.peer(round.threads, "./machine").get("giga_bytes"))),
                new Comparison(
                        "limit",
                        "An edge of a whole HLLC stage on one thread, over one of the edge loop alone in C",
                        "ns an edge",
                        round -> new Trial(
                                waveOnOneThread(round).edgeNanos(),
                                round.peer(1, "./edge-limit").get("ns_per_edge"))),
                new Comparison(
                        "llf",
                        "Euler stage at grid 4, LLF: times as fast as the baseline",
                        "ns a point",
                        round -> new Trial(
                                round.baseline("llf", 4, round.threads).stageNanos(),
                                wave(round, NO_FRAMES, "flux.type=llf").stageNanos())),
                new Comparison(
                        "scattered",
                        "The same size on a scattered cloud, HLLC",
                        "ns an edge",
                        round -> new Trial(
                                round.baseline("hllc", 4, round.threads).edgeNanos(),
                                wave(round, NO_FRAMES, "time.end=0.25", "cloud.type=scattered", "cloud.spacing=0.081")
                                        .edgeNanos())),
                new Comparison(
                        "su2",
                        "Order 2 on the vortex, to an equal error: times as fast as SU2, on a lattice",
                        "s",
                        new Su2Comparison(0)::compare),
                new Comparison("su2", "The same on irregular points", "s", new Su2Comparison(0.2)::compare));
    }

    private static List<Comparison> largeClouds() {
        return List.of(
                new Comparison("setup", "Set-up at grid 5, in baseline HLLC steps", "s", round -> {
                    RunReport baseline = round.baseline("hllc", 5, round.threads);
                    return new Trial(
                            million(round).get("seconds.setup"), 4e-9 * baseline.stageNanos() * baseline.get("points"));
                }),
                new Comparison(
                        "memory",
                        "Peak resident memory at grid 5 with frames, in kB a point",
                        "thousand",
                        round -> memory(round.run("density-wave", "cloud.refine=4", "time.end=0.01", "--quiet"))),
                new Comparison(
                        "scaling",
                        "Set-up for each point: 10 million points over 1 million",
                        "µs",
                        round -> new Trial(setUpMicros(tenMillion(round)), setUpMicros(million(round)))),
                new Comparison(
                        "scaling",
                        "The same for a stage",
                        "ns",
                        round -> new Trial(
                                tenMillion(round).stageNanos(), million(round).stageNanos())),
                new Comparison(
                        "space",
                        "An edge in 3D at 2 million points, over one in 2D, HLLC",
                        "ns",
                        round -> new Trial(
                                ball(round, NO_FRAMES).edgeNanos(),
                                million(round).edgeNanos())),
                new Comparison(
                        "space",
                        "Peak resident memory of that with frames, in kB a point",
                        "thousand",
                        round -> memory(ball(round, "--quiet"))));
    }

    private static List<Comparison> timeToResult() {
        return List.of(
                new Comparison(
                        "start",
                        "`--help`, in runs of an empty Java program",
                        "s",
                        round -> new Trial(round.seconds("--help"), round.emptyJavaSeconds())),
                new Comparison(
                        "start",
                        "The grid-1 density wave, start to finish, likewise",
                        "s",
                        round -> new Trial(
                                round.seconds(
                                        "run",
                                        Processes.ROOT
                                                .resolve("examples/density-wave.toml")
                                                .toString(),
                                        "--out=out",
                                        "--threads=" + round.threads),
                                round.emptyJavaSeconds())),
                new Comparison(
                        "accuracy",
                        "Stepping to the paper's grid-5 error: order 1 over order 2",
                        "s",
                        round -> new Trial(
                                secondsToTarget(round.run("density-wave", "cloud.refine=4", NO_FRAMES)),
                                secondsToTarget(round.run("density-wave", "scheme.order=2", NO_FRAMES)))));
    }

    /** The density wave at grid 4. */
    static RunReport wave(Round round, String... settings) {
        return round.run(
                "density-wave",
                Stream.concat(Stream.of("cloud.refine=3"), Stream.of(settings)).toArray(String[]::new));
    }

    private static RunReport waveOnOneThread(Round round) {
        return wave(round, NO_FRAMES, "time.end=0.3", "--threads=1");
    }

    private static RunReport million(Round round) {
        return round.run("density-wave", "cloud.refine=4", "time.end=0.02", NO_FRAMES);
    }

    private static RunReport tenMillion(Round round) {
        return round.run("density-wave", "cloud.across=3570", "shape.0.points=11900", "time.end=0.001", NO_FRAMES);
    }

    private static RunReport ball(Round round, String setting) {
        return round.run(
                "density-wave",
                "shape=[{ type = 'sphere', radius = 3 }]",
                "cloud.across=156",
                "time.end=0.05",
                setting);
    }

    private static Trial memory(RunReport run) {
        return new Trial(1e-6 * run.process().largestPeak(), 1e-3 * run.get("points"));
    }

    private static double setUpMicros(RunReport run) {
        return 1e6 * run.get("seconds.setup") / run.get("points");
    }

    private static double secondsToTarget(RunReport run) {
        if (run.get("error.l2") > 1.001 * PUBLISHED_ERROR) {
            throw new IllegalStateException(
                    "The run's error of " + run.get("error.l2") + " does not reach " + PUBLISHED_ERROR);
        }
        return run.get("seconds.stepping");
    }
}
