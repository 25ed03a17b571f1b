package org.pointflux.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.analysis.ErrorNorms;
import org.pointflux.api.Context;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.Interpolator;
import org.pointflux.output.file.ArrayFile;
import org.pointflux.output.file.Summary;
import org.pointflux.output.picture.Scene;
import org.pointflux.output.run.FinalState;

/** What is kept of a finished row, in a file of its own: figures, texts, pictures, curves, and the solution if it will be compared. */
final class Measurement {
    static final String HEADING = "pointflux study row, version 2";

    private static final String FIGURE = "figure ";
    private static final String SUMMARY = "summary ";
    private static final String WORD = "word ";
    private static final String TRACE = "trace ";

    private final ArrayFile file;

    Measurement() {
        this(ArrayFile.empty());
    }

    private Measurement(ArrayFile file) {
        this.file = file;
    }

    static Measurement read(Path path) throws IOException {
        return new Measurement(ArrayFile.read(path, HEADING));
    }

    OutputFolder.Content content() {
        return file.content(HEADING);
    }

    void put(String figure, double value) {
        file.arrays().put(FIGURE + figure, new double[] {value});
    }

    void put(ErrorNorms error) {
        put("l1", error.l1());
        put("l2", error.l2());
        put("linf", error.linf());
    }

    /** Keeps the numbers of a run's summary, and its words, such as the kernel. */
    void put(Summary summary) {
        summary.numbers().forEach((name, value) -> file.arrays().put(SUMMARY + name, new double[] {value}));
        summary.figures().forEach((name, value) -> {
            if (value instanceof String word) {
                putWord(name, word);
            }
        });
    }

    /** Keeps a list of texts under a name. */
    void put(String list, List<String> texts) {
        IntStream.range(0, texts.size()).forEach(k -> file.texts().put(list + " " + k, texts.get(k)));
    }

    void put(Trace trace) {
        String name = TRACE + traceCount();
        Trace.Subject subject = trace.subject();
        put(name, List.of(subject.variable(), subject.place(), subject.axis(), "" + trace.exact()));
        file.arrays().put(name + " x", trace.xs());
        file.arrays().put(name + " y", trace.ys());
    }

    void put(PictureName picture, double[] pixels) {
        file.arrays().put("picture " + picture, pixels);
    }

    void put(PictureName picture, Scene scene) {
        put(picture, scene.values());
        scene.ground().ifPresent(ground -> file.arrays().put("ground " + picture, ground.packed()));
    }

    void put(Solution solution) {
        PointCloud cloud = solution.operators().cloud();
        IntStream.range(0, cloud.dimension())
                .forEach(axis -> column("axis " + axis, cloud, i -> cloud.coordinate(i, axis)));
        column("spacings", cloud, cloud::spacing);
        column("volumes", cloud, solution.operators()::volume);
        IntStream.range(0, solution.law().conserved().size())
                .forEach(k -> column("conserved " + k, cloud, i -> solution.conserved(k, i)));
    }

    /** Keeps a solution for other rows to start from. */
    void putFinalState(Solution solution, Domain domain) {
        FinalState.columns(solution, domain)
                .forEach((name, values) -> column(name, solution.operators().cloud(), values));
    }

    Optional<FinalState> finalState() {
        return FinalState.in(file);
    }

    void putWord(String name, String word) {
        file.texts().put(WORD + name, word);
    }

    /** Adds all that another record holds. Only one of the two may have curves. */
    void putAll(Measurement other) {
        file.texts().putAll(other.file.texts());
        file.arrays().putAll(other.file.arrays());
    }

    Map<String, Double> figures() {
        return named(FIGURE, file.arrays(), values -> values[0]);
    }

    Map<String, Double> summary() {
        return named(SUMMARY, file.arrays(), values -> values[0]);
    }

    Map<String, String> words() {
        return named(WORD, file.texts(), text -> text);
    }

    List<String> texts(String list) {
        return List.copyOf(named(list + " ", file.texts(), text -> text).values());
    }

    List<Trace> traces() {
        return IntStream.range(0, traceCount())
                .mapToObj(k -> {
                    List<String> texts = texts(TRACE + k);
                    return new Trace(
                            new Trace.Subject(texts.get(0), texts.get(1), texts.get(2)),
                            Boolean.parseBoolean(texts.get(3)),
                            file.array(TRACE + k + " x"),
                            file.array(TRACE + k + " y"));
                })
                .toList();
    }

    private int traceCount() {
        return columns(TRACE).size() / 2;
    }

    /** The entries whose names have a prefix, without it. */
    private static <A, B> Map<String, B> named(String prefix, Map<String, A> entries, Function<A, B> value) {
        Map<String, B> found = new LinkedHashMap<>();
        entries.forEach((name, entry) -> {
            if (name.startsWith(prefix)) {
                found.put(name.substring(prefix.length()), value.apply(entry));
            }
        });
        return found;
    }

    double[] picture(PictureName picture) {
        return file.array("picture " + picture);
    }

    Scene scene(PictureName picture) {
        return new Scene(
                picture(picture),
                Optional.ofNullable(file.arrays().get("ground " + picture)).map(Scene.Ground::unpack));
    }

    /** The difference from a finer solution, which is interpolated to the points of this one. */
    ErrorNorms differenceFrom(Measurement finer, Interpolator interpolator, Context context) {
        PointCloud cloud = cloud();
        List<double[]> own = columns("conserved ");
        List<double[]> theirs = finer.columns("conserved ");
        double[][] errors = new double[own.size()][cloud.size()];
        context.forRanges(cloud.size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                Interpolator.Weights weights = interpolator.at(cloud.position(i));
                for (int k = 0; k < errors.length; k++) {
                    double[] values = theirs.get(k);
                    errors[k][i] = own.get(k)[i] - weights.apply(j -> values[j]);
                }
            }
        });
        double[] volumes = file.array("volumes");
        return Stream.of(errors)
                .map(error -> ErrorNorms.of(volumes.length, i -> volumes[i], i -> error[i]))
                .reduce(ErrorNorms::plus)
                .orElseThrow();
    }

    PointCloud cloud() {
        List<double[]> axes = columns("axis ");
        double[] spacings = file.array("spacings");
        PointCloud.Builder cloud = PointCloud.builder(axes.size());
        IntStream.range(0, spacings.length)
                .forEach(i ->
                        cloud.add(axes.stream().mapToDouble(axis -> axis[i]).toArray(), spacings[i]));
        return cloud.build();
    }

    private void column(String name, PointCloud cloud, IntToDoubleFunction value) {
        file.arrays()
                .put(name, IntStream.range(0, cloud.size()).mapToDouble(value).toArray());
    }

    private List<double[]> columns(String prefix) {
        return List.copyOf(named(prefix, file.arrays(), values -> values).values());
    }
}
