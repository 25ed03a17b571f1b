package org.pointflux.runner.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.run.Progress;
import org.pointflux.geometry.Interpolator;
import org.pointflux.output.Axis;
import org.pointflux.output.Chart;
import org.pointflux.output.Png;
import org.pointflux.runner.files.Folder;
import org.pointflux.runner.files.GrowingTable;
import org.pointflux.runner.setup.Samples;

/** probes.csv: the values at some places, at every step. */
final class Probes implements AutoCloseable {
    static final String FILE = "probes.csv";

    private final List<Samples.Probe> probes;
    private final List<String> variables;
    private final List<Interpolator.Weights> weights;
    /** Null if there are no probes. */
    private final @Nullable GrowingTable table;

    Probes(
            Folder folder,
            List<Samples.Probe> probes,
            List<String> variables,
            Supplier<Interpolator> interpolator,
            long bytes)
            throws IOException {
        this.probes = probes;
        this.variables = variables;
        this.weights = probes.stream()
                .map(probe -> interpolator
                        .get()
                        .at(probe.position().stream().mapToDouble(x -> x).toArray()))
                .toList();
        List<String> header = new ArrayList<>(List.of("time"));
        probes.forEach(probe -> variables.forEach(variable -> header.add(probe.name() + "_" + variable)));
        this.table = probes.isEmpty() ? null : new GrowingTable(folder, FILE, header, bytes);
    }

    void add(Progress progress) throws IOException {
        if (table != null) {
            List<Double> row = new ArrayList<>(List.of(progress.time()));
            weights.forEach(probe -> IntStream.range(0, variables.size())
                    .forEach(k -> row.add(probe.apply(i -> progress.values(i)[k]))));
            table.add(row);
        }
    }

    long bytes() throws IOException {
        return table == null ? 0 : table.bytes();
    }

    void plot(String timeName, Folder folder) throws IOException {
        if (table != null) {
            Function<String, double[]> columns = table.columns();
            folder.write(
                    "probes.png",
                    Png.of(Chart.sheet(variables.stream()
                            .map(variable -> {
                                Chart chart = new Chart(Axis.linear(timeName), Axis.linear(variable));
                                probes.forEach(probe -> chart.add(
                                        probe.name(),
                                        columns.apply("time"),
                                        columns.apply(probe.name() + "_" + variable),
                                        probes.indexOf(probe),
                                        Chart.Line.SOLID));
                                return chart;
                            })
                            .toList())));
        }
    }

    @Override
    public void close() throws IOException {
        if (table != null) {
            table.close();
        }
    }
}
