package org.pointflux.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.analysis.ErrorNorms;
import org.pointflux.api.Context;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.Interpolator;
import org.pointflux.output.file.ArrayFile;

/** What is kept of a finished row, in a file of its own: figures, pictures, and the solution if it will be compared. */
final class Measurement {
    private static final String HEADING = "pointflux study row, version 1";
    private static final String FIGURE = "figure ";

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

    void put(PictureName picture, double[] pixels) {
        file.arrays().put("picture " + picture, pixels);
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

    Map<String, Double> figures() {
        Map<String, Double> figures = new LinkedHashMap<>();
        file.arrays().forEach((name, values) -> {
            if (name.startsWith(FIGURE)) {
                figures.put(name.substring(FIGURE.length()), values[0]);
            }
        });
        return figures;
    }

    double[] picture(PictureName picture) {
        return file.array("picture " + picture);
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
        return file.arrays().keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .map(file::array)
                .toList();
    }
}
