package org.pointflux.runner.run;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Share;
import org.pointflux.geometry.Interpolator;
import org.pointflux.output.Axis;
import org.pointflux.output.Chart;
import org.pointflux.output.Csv;
import org.pointflux.output.FileNames;
import org.pointflux.output.Png;
import org.pointflux.runner.files.Folder;
import org.pointflux.runner.setup.Samples;

/** lines/NAME.csv and its plot: the final values along a segment, beside the exact ones if they are known. */
final class Lines {
    private Lines() {}

    static void write(
            Samples.Line line,
            Solution last,
            Optional<Solution> exact,
            Domain domain,
            Interpolator interpolator,
            Folder folder)
            throws IOException {
        List<double[]> positions = line.positions();
        Share share = last.operators().cloud().share();
        List<Optional<Interpolator.Weights>> weights = positions.stream()
                .map(position -> Optional.of(position)
                        .filter(place -> Samples.reaches(domain, place))
                        .map(interpolator::at)
                        .filter(found -> share.owns(found.points()[0])))
                .toList();
        double[] start = positions.get(0);
        double[] distances = positions.stream()
                .mapToDouble(position -> Math.sqrt(IntStream.range(0, start.length)
                        .mapToDouble(axis -> Math.pow(position[axis] - start[axis], 2))
                        .sum()))
                .toArray();

        Map<String, double[]> columns = new LinkedHashMap<>(Map.of("distance", distances));
        IntStream.range(0, start.length)
                .forEach(axis -> columns.put(
                        Csv.axes(3).get(axis),
                        positions.stream()
                                .mapToDouble(position -> position[axis])
                                .toArray()));
        List<Chart> charts = last.variables().stream()
                .map(variable -> new Chart(Axis.linear("distance"), Axis.linear(variable)))
                .toList();
        for (Solution solution : Stream.concat(Stream.of(last), exact.stream()).toList()) {
            boolean computed = solution.equals(last);
            double[][] values = solution.values();
            double[] rows = new Shoreline(last.law())
                    .interpolate(
                            weights,
                            i -> Stream.of(values)
                                    .mapToDouble(column -> column[i])
                                    .toArray(),
                            share);
            for (int k = 0; k < values.length; k++) {
                int variable = k;
                double[] sampled = IntStream.range(0, positions.size())
                        .mapToDouble(row -> rows[row * values.length + variable])
                        .toArray();
                columns.put((computed ? "" : "exact_") + last.variables().get(k), sampled);
                charts.get(k)
                        .add(
                                computed ? last.when() : "exact",
                                distances,
                                sampled,
                                computed ? 0 : 1,
                                computed ? Chart.Line.SOLID : Chart.Line.DASHED);
            }
        }
        String stem = "lines/" + FileNames.safe(line.name());
        folder.write(
                stem + ".csv",
                Csv.table(
                        List.copyOf(columns.keySet()),
                        IntStream.range(0, positions.size())
                                .mapToObj(row -> columns.values().stream()
                                        .map(column -> column[row])
                                        .toList())
                                .toList()));
        folder.write(stem + ".png", out -> Png.of(Chart.sheet(charts)).writeTo(out));
    }
}
