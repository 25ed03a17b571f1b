package org.pointflux.output.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Progress;
import org.pointflux.api.run.Statistics;
import org.pointflux.output.file.Csv;
import org.pointflux.output.folder.GrowingTable;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.output.picture.Axis;
import org.pointflux.output.picture.Chart;
import org.pointflux.output.picture.Png;

/** history.csv: the time step, totals, extremes, wall forces, residual, integrals and moments over time. */
final class HistoryFile implements AutoCloseable {
    static final String FILE = "history.csv";

    final GrowingTable table;
    private final WallLoads walls;
    private final boolean steady;
    private final List<String> axes;
    private final int outputs;
    private final List<String> integrals;

    /** The walls that have a column for their moment. An integral hides such a column by taking its name. */
    private final List<String> momentWalls;

    HistoryFile(
            ResultFolder folder,
            ConservationLaw law,
            WallLoads walls,
            Collection<String> integrals,
            boolean steady,
            long bytes)
            throws IOException {
        this.walls = walls;
        this.outputs = law.outputs().size();
        this.integrals = List.copyOf(integrals);
        this.steady = steady;
        this.axes = Csv.axes(law.dimension());
        List<String> header = new ArrayList<>(List.of("step", "time", "dt"));
        law.conserved().forEach(name -> header.add("total_" + name));
        law.outputs().forEach(name -> header.addAll(List.of("min_" + name, "max_" + name)));
        for (String wall : walls.names) {
            axes.forEach(axis -> header.add("force_" + wall + "_" + axis));
            WallLoads.COEFFICIENTS.stream()
                    .filter(name -> walls.hasCoefficients())
                    .forEach(name -> header.add(name + "_" + wall));
        }
        if (steady) {
            header.add("residual");
        }
        header.addAll(integrals);
        momentWalls = walls.names.stream()
                .filter(wall -> walls.hasCoefficients() && !integrals.contains(momentColumn(wall)))
                .toList();
        momentWalls.forEach(wall -> header.add(momentColumn(wall)));
        this.table = new GrowingTable(folder, FILE, header, bytes);
    }

    private static String momentColumn(String wall) {
        return WallLoads.MOMENT + "_" + wall;
    }

    void add(Progress progress) throws IOException {
        Statistics statistics = progress.statistics();
        List<Number> row = new ArrayList<>(List.of(progress.steps(), progress.time(), progress.stepSize()));
        row.addAll(statistics.totals());
        for (int k = 0; k < outputs; k++) {
            row.addAll(List.of(statistics.min().get(k), statistics.max().get(k)));
        }
        for (String wall : walls.names) {
            row.addAll(walls.force(progress, wall));
            row.addAll(walls.coefficients(progress, wall));
        }
        if (steady) {
            row.add(progress.residual());
        }
        row.addAll(progress.integrals().values());
        momentWalls.forEach(wall -> row.add(walls.moment(progress, wall)));
        table.add(row);
    }

    /** Plots the residual if there is one, and the forces and integrals if they are wanted. */
    void plot(boolean wanted, ResultFolder folder) throws IOException {
        boolean hasForces = wanted && !walls.names.isEmpty();
        boolean hasIntegrals = wanted && !integrals.isEmpty();
        if (!steady && !hasForces && !hasIntegrals) {
            return;
        }
        Function<String, double[]> columns = table.columns();
        Axis time = Axis.linear(steady ? "step" : "t");
        if (steady) {
            folder.write(
                    "residual.png",
                    Png.of(Chart.sheet(List.of(new Chart(time, Axis.log("residual"))
                            .add("", columns.apply("time"), columns.apply("residual"), 0, Chart.Line.SOLID)))));
        }
        if (hasIntegrals) {
            folder.write(
                    "integrals.png",
                    Png.of(Chart.sheet(integrals.stream()
                            .map(name -> new Chart(time, Axis.linear(name))
                                    .add("", columns.apply("time"), columns.apply(name), 0, Chart.Line.SOLID))
                            .toList())));
        }
        if (hasForces) {
            List<String> quantities = walls.hasCoefficients() ? WallLoads.COEFFICIENTS : axes;
            List<Chart> charts = new ArrayList<>();
            quantities.forEach(quantity -> charts.add(forceChart(quantity, walls.names, time, columns)));
            // A history that was begun without moments does not gain them when it is resumed.
            Chart moments = forceChart(WallLoads.MOMENT, momentWalls, time, columns);
            if (!moments.isEmpty()) {
                charts.add(moments);
            }
            folder.write("forces.png", Png.of(Chart.sheet(charts)));
        }
    }

    /** One coefficient, or the force along one axis, with a curve for each of some walls. */
    private Chart forceChart(String quantity, List<String> shown, Axis time, Function<String, double[]> columns) {
        Chart chart = new Chart(
                time, Axis.linear(walls.hasCoefficients() ? quantity + " coefficient" : "force along " + quantity));
        for (String wall : shown) {
            String column = walls.hasCoefficients() ? quantity + "_" + wall : "force_" + wall + "_" + quantity;
            chart.add(wall, columns.apply("time"), columns.apply(column), walls.names.indexOf(wall), Chart.Line.SOLID);
        }
        return chart;
    }

    @Override
    public void close() throws IOException {
        table.close();
    }
}
