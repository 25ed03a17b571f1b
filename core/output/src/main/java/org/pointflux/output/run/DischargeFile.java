package org.pointflux.output.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pointflux.output.folder.GrowingTable;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.output.picture.Axis;
import org.pointflux.output.picture.Chart;
import org.pointflux.output.picture.Png;

/** discharge.csv and its plot: the flow across some lines, and how much has passed each. */
final class DischargeFile implements AutoCloseable {
    static final String FILE = "discharge.csv";

    final GrowingTable table;
    private final List<String> names;
    private final boolean steady;

    /** Opens the table, and keeps so many of its bytes. */
    DischargeFile(ResultFolder folder, RecordingPlan plan, long bytes) throws IOException {
        names = plan.sections();
        steady = plan.isSteady();
        List<String> header = new ArrayList<>(List.of("time"));
        quantities().forEach(quantity -> names.forEach(name -> header.add(name + "_" + quantity)));
        table = new GrowingTable(folder, FILE, header, bytes);
    }

    private List<String> quantities() {
        return steady ? List.of("discharge") : List.of("discharge", "volume");
    }

    void add(double time, List<Discharge> discharges) throws IOException {
        List<Double> row = new ArrayList<>(List.of(time));
        discharges.forEach(discharge -> row.add(discharge.latest));
        if (!steady) {
            discharges.forEach(discharge -> row.add(discharge.volume));
        }
        table.add(row);
    }

    void plot(ResultFolder folder) throws IOException {
        Function<String, double[]> columns = table.columns();
        double[] times = columns.apply("time");
        List<Chart> charts = new ArrayList<>();
        for (String quantity : quantities()) {
            Chart chart = new Chart(Axis.linear(steady ? "step" : "t"), Axis.linear(quantity));
            for (int k = 0; k < names.size(); k++) {
                chart.add(names.get(k), times, columns.apply(names.get(k) + "_" + quantity), k, Chart.Line.SOLID);
            }
            charts.add(chart);
        }
        folder.write("discharge.png", Png.of(Chart.sheet(charts)));
    }

    @Override
    public void close() throws IOException {
        table.close();
    }
}
