package org.pointflux.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The Merewether flood by pointflux and by ANUGA, from the same files. Each is timed from its start to its exit. */
final class FloodComparison {
    private static final String FOLDER = "merewether";
    private static final String GAUGES = "ObservationPoints.csv";

    /** These overlap other houses, which ANUGA's mesher cannot take, and so its own validation case leaves them out. */
    private static final Set<String> LEFT_OUT = Set.of("house030.csv", "house032.csv", "house033.csv");

    /** It has the keys for speed of the template for floods. The spacing gives about as many points as ANUGA has triangles. */
    private static final String OUR_CASE = """
            shape = [{ type = "file", path = "extent.csv" }, { type = "file", path = "houses/*.csv" }]
            cloud = { type = "lattice", spacing = 3.04 }
            equation = { type = "shallow-water", bed = { path = "topography1.asc" }, manning = 0.04 }
            flux = { type = "hll" }
            scheme = { order = 2 }
            operators = { sliver-ratio = 2.1 }
            time = { type = "ssprk42", cfl = 0.98, end = 600 }
            initial = { h = 0 }
            inflow = [{ rate = 19.7, where = "hypot(x - 382265, y - 6354280) < 10" }]
            boundary.open = { type = "free-outflow", where = "x > 382570.99 || y > 6354680.99" }
            boundary.default = { type = "slip-wall" }
            output = { formats = ["csv"], history-steps = 1000 }
            """;

    private FloodComparison() {}

    static List<Comparison> comparisons() {
        return List.of(
                new Comparison(
                        "flood",
                        "The Merewether flood, on one thread: times as fast as ANUGA",
                        "s",
                        round -> race(round, 1, "default")),
                new Comparison("flood", "The same on all threads", "s", round -> race(round, round.threads, "default")),
                new Comparison(
                        "flood",
                        "On one thread, against ANUGA with its optional speed-ups",
                        "s",
                        round -> race(round, 1, "tuned")));
    }

    private static Comparison.Trial race(Round round, int threads, String anugaMode) {
        Optional<Path> python = Optional.ofNullable(System.getenv("ANUGA_PYTHON"))
                .map(name -> Path.of(name).toAbsolutePath())
                .filter(Files::isExecutable);
        Optional<Path> data = Optional.ofNullable(System.getenv("POINTFLUX_DATA"))
                .map(folder -> Path.of(folder, "flood", FOLDER))
                .filter(Files::isDirectory);
        if (python.isEmpty()) {
            return Comparison.Trial.missing("ANUGA_PYTHON names no program. Install ANUGA with"
                    + " `micromamba create -p DIR -c conda-forge anuga`, and set ANUGA_PYTHON=DIR/bin/python.");
        }
        if (data.isEmpty()) {
            return Comparison.Trial.missing("Merewether's files are missing. Set POINTFLUX_DATA to a folder that holds"
                    + " flood/merewether, from the validation tests of the repository anuga-community/anuga_core.");
        }
        copy(data.get());
        FloodOutcome theirs = FloodOutcome.ofAnuga(anuga(python.get(), threads, anugaMode));
        Processes.write(FOLDER + "/flood.toml", OUR_CASE);
        RunReport run = round.run(FOLDER + "/flood.toml", "--threads=" + threads);
        FloodOutcome ours =
                FloodOutcome.of(run, Processes.read("out/final.csv"), Processes.read(FOLDER + "/" + GAUGES));
        String table = FloodOutcome.header(threads) + theirs.row("ANUGA") + ours.row("pointflux");
        ours.differenceFrom(theirs).ifPresent(difference -> {
            throw new IllegalStateException("The runs cannot be compared, since " + difference + ":\n" + table);
        });
        return new Comparison.Trial(theirs.process().seconds(), ours.process().seconds(), table.strip());
    }

    /** One process needs no network, and the last three variables keep any MPI library from looking for one. */
    private static Processes.Result anuga(Path python, int threads, String mode) {
        Map<String, String> environment = Map.of(
                "OMP_NUM_THREADS", "" + threads, "OMPI_MCA_btl", "self", "UCX_TLS", "sm,self", "FI_PROVIDER", "shm");
        // As pointflux has its class-data archive by now, Python has its byte code and its files in the cache.
        Processes.run(environment, python, "-c", "import anuga");
        return Processes.run(
                environment,
                python,
                Processes.ROOT.resolve("benchmarks/anuga/merewether.py").toAbsolutePath(),
                FOLDER,
                mode);
    }

    private static void copy(Path data) {
        Path target = Processes.WORK.resolve(FOLDER);
        try (Stream<Path> all = Files.walk(data)) {
            Files.createDirectories(target.resolve("houses"));
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                if (!LEFT_OUT.contains(String.valueOf(file.getFileName()))) {
                    Files.copy(file, target.resolve(data.relativize(file)), StandardCopyOption.REPLACE_EXISTING);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
