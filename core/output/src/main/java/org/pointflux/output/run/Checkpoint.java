package org.pointflux.output.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Quantity;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;
import org.pointflux.output.file.ArrayFile;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.solver.Simulation;

/**
 * All that a run needs to go on as if it had never stopped: its case, its state, its counts, and how far each of its
 * files had come. A point's number in the arrays is its number in the whole cloud, so the
 * file is the same on any number of ranks.
 */
public final class Checkpoint {
    public static final String FILE = ResultFolder.CHECKPOINT;

    private static final String HEADING = "pointflux checkpoint, version 1";
    private static final String KEY = "case ";
    private static final String COUNT = "count ";
    private static final String STATE = FinalState.CONSERVED;
    private static final String START = "start ";
    private static final String GAUGE = "gauge ";
    private static final String SIZES = "file bytes";

    private final Path path;
    private final ArrayFile file;

    /** What the user can do if the file is damaged. */
    private final String remedy;

    /**
     * How much of the output had been written.
     *
     * @param files the size of each, or 0 if the checkpoint does not hold it
     */
    record OutputState(
            List<Double> frames, Map<String, Long> files, long historyBytes, long probeBytes, long dischargeBytes) {}

    private Checkpoint(Path path, ArrayFile file, String remedy) {
        this.remedy = remedy;
        this.path = path;
        this.file = file;
    }

    /**
     * Writes the file.
     *
     * @param start the first state, if the case alone does not give it
     * @param finishedIn the domain, if the run has reached its end; the file then holds a {@link FinalState}
     */
    static void write(
            ResultFolder folder,
            Map<String, String> caseValues,
            Simulation simulation,
            OutputState output,
            Gauges gauges,
            Optional<Solution> start,
            Optional<Domain> finishedIn)
            throws IOException {
        Solution solution = simulation.solution();
        ArrayFile file = ArrayFile.empty();
        caseValues.forEach((key, value) -> file.texts().put(KEY + key, value));
        file.texts().put("files", String.join("\n", output.files().keySet()));
        file.arrays()
                .put(
                        SIZES,
                        output.files().values().stream()
                                .mapToDouble(size -> size)
                                .toArray());
        simulation.bookmark().forEach((name, count) -> file.arrays().put(COUNT + name, new double[] {count}));
        file.arrays().put("time", new double[] {solution.time()});
        file.arrays()
                .put(
                        "frames",
                        output.frames().stream().mapToDouble(time -> time).toArray());
        file.arrays().put("table bytes", new double[] {
            (double) output.historyBytes(), (double) output.probeBytes(), (double) output.dischargeBytes()
        });
        gauges.save().forEach((name, values) -> file.arrays().put(GAUGE + name, values));
        file.arrays().put("cloud", signature(solution.operators().cloud()));
        List<String> names = solution.law().conserved();
        Share share = solution.operators().cloud().share();
        Map<String, ArrayFile.Chunks> state = new LinkedHashMap<>();
        IntStream.range(0, names.size())
                .forEach(k -> state.put(STATE + names.get(k), chunks(share, point -> solution.conserved(k, point))));
        for (Quantity quantity : running(simulation.quantities())) {
            double[] values = solution.values(quantity.name());
            state.put(key(quantity), chunks(share, point -> values[point]));
        }
        start.ifPresent(first -> IntStream.range(0, names.size())
                .forEach(k -> state.put(START + names.get(k), chunks(share, point -> first.conserved(k, point)))));
        finishedIn.ifPresent(domain -> FinalState.columns(solution, domain)
                .forEach((name, values) -> state.computeIfAbsent(name, absent -> chunks(share, values))));
        folder.writeTogether(ResultFolder.CHECKPOINT, file.content(HEADING, state));
    }

    private static ArrayFile.Chunks chunks(Share share, IntToDoubleFunction values) {
        return new ArrayFile.Chunks(
                Math.toIntExact(share.wholeSize()),
                share.inOrder(1, (point, row, first) -> row[first] = values.applyAsDouble(point)));
    }

    private static List<Quantity> running(List<Quantity> quantities) {
        return quantities.stream()
                .filter(quantity -> quantity.type().isRunning())
                .toList();
    }

    /** The name of a running quantity's array, such as "state maximum depth". */
    private static String key(Quantity quantity) {
        return STATE + quantity.type().name().toLowerCase(Locale.ROOT) + " " + quantity.name();
    }

    /** Reads the checkpoint of a folder, if it has one. The state stays on the disk until it is asked for. */
    public static Optional<Checkpoint> read(Path folder) {
        return read(folder, "run without --resume to start again");
    }

    /** As {@link #read(Path)}, with a remedy for a damaged file other than to restore it. */
    public static Optional<Checkpoint> read(Path folder, String remedy) {
        Path path = folder.resolve(ResultFolder.CHECKPOINT);
        return Files.exists(path)
                ? Optional.of(new Checkpoint(path, read(path, Optional.of(new long[0]), remedy), remedy))
                : Optional.empty();
    }

    /** This checkpoint with the values of all points in memory. */
    public Checkpoint whole() {
        return new Checkpoint(path, read(path, Optional.empty(), remedy), remedy);
    }

    /** The final state, if the run has reached its end. It has points only if the checkpoint is {@link #whole}. */
    public Optional<FinalState> finalState() {
        return FinalState.in(file);
    }

    /** Reads the file, with the values of some points only, or of all. */
    private static ArrayFile read(Path path, Optional<long[]> ids, String remedy) {
        try {
            return ArrayFile.read(
                    path,
                    HEADING,
                    name -> ids.filter(
                            some -> Stream.of(STATE, START, FinalState.PREFIX).anyMatch(name::startsWith)));
        } catch (IOException e) {
            throw new InputException(
                    path + " cannot be used, because " + e.getMessage() + ". Restore it from a copy, or " + remedy
                            + ".",
                    e);
        }
    }

    /** The values of the case that wrote it, by their keys. */
    public Map<String, String> caseValues() {
        Map<String, String> values = new LinkedHashMap<>();
        file.texts().forEach((name, text) -> {
            if (name.startsWith(KEY)) {
                values.put(name.substring(KEY.length()), text);
            }
        });
        return values;
    }

    /** The state that the run took over from another one at its start. */
    public Solution start(Operators operators, ConservationLaw law) {
        ArrayFile values = valuesOn(operators.cloud());
        return Solution.of(
                operators,
                law,
                0,
                law.conserved().stream().map(name -> values.array(START + name)).toArray(double[][]::new));
    }

    /** The file with the values at the points of a cloud, which must be the one that it was written for. */
    private ArrayFile valuesOn(PointCloud cloud) {
        double[] stored = file.array("cloud");
        double[] own = signature(cloud);
        // Points that differ by the round-off of their coordinates are the same, and the signature weighs
        // each coordinate up to 100 times.
        Bounds box = cloud.bounds();
        double tolerance = 1e-9 + 100 * box.tolerance(0) / box.longestSide();
        if (stored[0] != own[0] || !(Math.abs(stored[1] - own[1]) <= tolerance)) {
            throw refusal("the case now gives other points than it did. Use the same plugins as before");
        }
        return read(
                path,
                Optional.of(IntStream.range(0, cloud.size())
                        .mapToLong(cloud.share()::id)
                        .toArray()),
                remedy);
    }

    /** The stored state, on the points of the initial one, with the values of the running ones among some quantities. */
    public Solution state(Solution initial, List<Quantity> quantities) {
        ArrayFile values = valuesOn(initial.operators().cloud());
        Map<String, double[]> fields = new LinkedHashMap<>();
        for (Quantity quantity : running(quantities)) {
            if (!values.arrays().containsKey(key(quantity))) {
                throw refusal("it does not hold the past of " + quantity + ". Use the same plugins as before");
            }
            fields.put(quantity.name(), values.array(key(quantity)));
        }
        return initial.with(
                        time(),
                        initial.law().conserved().stream()
                                .map(name -> values.array(STATE + name))
                                .toArray(double[][]::new))
                .withFields(fields);
    }

    public Map<String, Double> bookmark() {
        return file.arrays().keySet().stream()
                .filter(name -> name.startsWith(COUNT))
                .collect(Collectors.toMap(name -> name.substring(COUNT.length()), name -> file.array(name)[0]));
    }

    /** What {@link Gauges} have saved under a name. */
    Optional<double[]> gauge(String name) {
        return Optional.ofNullable(file.arrays().get(GAUGE + name));
    }

    OutputState output() {
        double[] bytes = Arrays.copyOf(file.array("table bytes"), 3);
        List<String> names = file.texts().getOrDefault("files", "").lines().toList();
        double[] sizes = file.arrays().getOrDefault(SIZES, new double[names.size()]);
        Map<String, Long> files = new LinkedHashMap<>();
        IntStream.range(0, names.size()).forEach(k -> files.put(names.get(k), (long) sizes[k]));
        return new OutputState(
                Arrays.stream(file.array("frames")).boxed().toList(), files, (long) bytes[0], (long) bytes[1], (long)
                        bytes[2]);
    }

    public double time() {
        return file.array("time")[0];
    }

    /**
     * The error for a checkpoint that does not fit the case. The reason ends with a remedy, and without a full stop.
     */
    public InputException refusal(String reason) {
        return new InputException(
                path + " cannot be resumed, because " + reason + ", or run without --resume to start again.");
    }

    /** The number of points, and a mean of their coordinates that depends on their order. */
    private static double[] signature(PointCloud cloud) {
        Bounds box = cloud.bounds();
        Share share = cloud.share();
        double sum = 0;
        for (int k = 0; k < cloud.dimension(); k++) {
            int axis = k;
            sum += share.sum(
                    i -> (share.id(i) * cloud.dimension() + axis) % 101 * (cloud.coordinate(i, axis) - box.min(axis)));
        }
        return new double[] {(double) share.wholeSize(), sum / box.longestSide() / share.wholeSize() / cloud.dimension()
        };
    }
}
