package org.pointflux.output.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.output.folder.GrowingTable;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.output.picture.Axis;
import org.pointflux.output.picture.Chart;
import org.pointflux.output.picture.Png;

/** probes.csv and its plot: the values at some places, at every step. */
final class ProbeFile implements AutoCloseable {
    static final String FILE = "probes.csv";

    private static final int MOST_COMPARISONS = 24;

    final GrowingTable table;
    private final List<String> names;
    private final List<String> variables;
    private final int outputs;
    private final List<Probe> probes;

    /** Opens the table, and keeps so many of its bytes. */
    ProbeFile(ResultFolder folder, Map<String, Probe> places, ConservationLaw law, List<String> variables, long bytes)
            throws IOException {
        this.names = List.copyOf(places.keySet());
        this.variables = variables;
        this.probes = List.copyOf(places.values());
        this.outputs = law.outputs().size();
        this.table = new GrowingTable(
                folder, FILE, row("time", (place, k) -> names.get(place) + "_" + variables.get(k)), bytes);
    }

    void add(double time, double[][] values) throws IOException {
        table.add(row(time, (place, k) -> values[place][k]));
    }

    /** The time, the law's outputs at each place, and then the further variables at each. */
    private <T> List<T> row(T time, BiFunction<Integer, Integer, T> cell) {
        List<T> row = new ArrayList<>(List.of(time));
        for (int[] range : new int[][] {{0, outputs}, {outputs, variables.size()}}) {
            for (int place = 0; place < names.size(); place++) {
                for (int k = range[0]; k < range[1]; k++) {
                    row.add(cell.apply(place, k));
                }
            }
        }
        return row;
    }

    /** Draws probes.png, and measured.png with a chart for each probe that has measurements up to an end. */
    void plot(String timeName, double end, ResultFolder folder) throws IOException {
        Function<String, double[]> columns = table.columns();
        double[] times = columns.apply("time");
        List<Chart> charts = new ArrayList<>();
        List<Chart> comparisons = new ArrayList<>();
        for (String variable : variables) {
            Chart chart = new Chart(Axis.linear(timeName), Axis.linear(variable));
            for (int k = 0; k < names.size(); k++) {
                String name = names.get(k);
                double[] values = columns.apply(name + "_" + variable);
                chart.add(name, times, values, k, Chart.Line.SOLID);
                Optional<MeasuredSeries> measured = probes.get(k)
                        .measured()
                        .filter(series -> series.variable().equals(variable))
                        .map(series -> series.until(end));
                if (measured.isPresent()) {
                    MeasuredSeries series = measured.get();
                    chart.add(name + ", measured", series.times(), series.values(), k, Chart.Line.DASHED);
                    comparisons.add(new Chart(Axis.linear(timeName), Axis.linear(variable))
                            .add("measured", series.times(), series.values(), k, Chart.Line.MEASURED)
                            .add(name, times, values, k, Chart.Line.SOLID));
                }
            }
            charts.add(chart);
        }
        folder.write("probes.png", Png.of(Chart.sheet(charts)));
        if (!comparisons.isEmpty()) {
            folder.write(
                    "measured.png",
                    Png.of(Chart.sheet(comparisons.subList(0, Math.min(MOST_COMPARISONS, comparisons.size())))));
        }
    }

    @Override
    public void close() throws IOException {
        table.close();
    }
}
