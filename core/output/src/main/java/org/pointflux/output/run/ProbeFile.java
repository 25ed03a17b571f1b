package org.pointflux.output.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pointflux.analysis.Probes;
import org.pointflux.analysis.Sampler;
import org.pointflux.api.run.Progress;
import org.pointflux.output.folder.GrowingTable;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.output.picture.Axis;
import org.pointflux.output.picture.Chart;
import org.pointflux.output.picture.Png;

/** probes.csv and its plot: the values at some places, at every step. */
final class ProbeFile implements AutoCloseable {
    static final String FILE = "probes.csv";

    final GrowingTable table;
    private final List<String> names;
    private final List<String> variables;
    private final Probes probes;

    /** Opens the table, and keeps so many of its bytes. */
    ProbeFile(ResultFolder folder, Map<String, double[]> places, List<String> variables, Sampler sampler, long bytes)
            throws IOException {
        this.names = List.copyOf(places.keySet());
        this.variables = variables;
        this.probes = sampler.at(List.copyOf(places.values()));
        List<String> header = new ArrayList<>(List.of("time"));
        names.forEach(name -> variables.forEach(variable -> header.add(name + "_" + variable)));
        this.table = new GrowingTable(folder, FILE, header, bytes);
    }

    void add(Progress progress) throws IOException {
        DoubleStream values = Stream.of(probes.values(progress)).flatMapToDouble(Arrays::stream);
        table.add(DoubleStream.concat(DoubleStream.of(progress.time()), values)
                .boxed()
                .toList());
    }

    void plot(String timeName, ResultFolder folder) throws IOException {
        Function<String, double[]> columns = table.columns();
        List<Chart> charts = new ArrayList<>();
        for (String variable : variables) {
            Chart chart = new Chart(Axis.linear(timeName), Axis.linear(variable));
            names.forEach(name -> chart.add(
                    name,
                    columns.apply("time"),
                    columns.apply(name + "_" + variable),
                    names.indexOf(name),
                    Chart.Line.SOLID));
            charts.add(chart);
        }
        folder.write("probes.png", Png.of(Chart.sheet(charts)));
    }

    @Override
    public void close() throws IOException {
        table.close();
    }
}
