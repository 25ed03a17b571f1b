package org.pointflux.output.run;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pointflux.analysis.Line;
import org.pointflux.analysis.Probes;
import org.pointflux.analysis.Sampler;
import org.pointflux.api.run.Solution;
import org.pointflux.output.file.Csv;
import org.pointflux.output.file.FileNames;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.output.picture.Axis;
import org.pointflux.output.picture.Chart;
import org.pointflux.output.picture.Png;

/** lines/NAME.csv and its plot: the final values along a segment, beside the exact ones if they are known. */
final class LineFiles {
    private LineFiles() {}

    static void write(
            Map<String, Line> lines, Solution last, Optional<Solution> exact, Sampler sampler, ResultFolder folder)
            throws IOException {
        Map<String, String> stems = FileNames.distinct(lines.keySet());
        for (Map.Entry<String, Line> line : lines.entrySet()) {
            write("lines/" + stems.get(line.getKey()), line.getValue(), last, exact, sampler, folder);
        }
    }

    private static void write(
            String stem, Line line, Solution last, Optional<Solution> exact, Sampler sampler, ResultFolder folder)
            throws IOException {
        List<double[]> positions = line.positions();
        double[] distances = line.distances();
        Map<String, double[]> columns = new LinkedHashMap<>(Map.of("distance", distances));
        List<String> axes = Csv.axes(last.law().dimension());
        IntStream.range(0, axes.size()).forEach(axis -> columns.put(axes.get(axis), column(positions, axis)));

        Probes probes = sampler.at(positions);
        List<String> variables = last.variables();
        List<Chart> charts = variables.stream()
                .map(variable -> new Chart(Axis.linear("distance"), Axis.linear(variable)))
                .toList();
        List<double[]> computed = List.of(probes.values(last));
        for (int k = 0; k < variables.size(); k++) {
            columns.put(variables.get(k), column(computed, k));
            charts.get(k).add(last.when(), distances, column(computed, k), 0, Chart.Line.SOLID);
        }
        exact.map(solution -> List.of(probes.values(solution))).ifPresent(expected -> {
            for (int k = 0; k < variables.size(); k++) {
                columns.put("exact_" + variables.get(k), column(expected, k));
                charts.get(k).add("exact", distances, column(expected, k), 1, Chart.Line.DASHED);
            }
        });

        List<List<Double>> rows = IntStream.range(0, positions.size())
                .mapToObj(row ->
                        columns.values().stream().map(column -> column[row]).toList())
                .toList();
        folder.write(stem + ".csv", Csv.table(List.copyOf(columns.keySet()), rows));
        folder.write(stem + ".png", out -> Png.of(Chart.sheet(charts)).writeTo(out));
    }

    private static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
}
