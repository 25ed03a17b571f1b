package org.pointflux.runner.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Progress;
import org.pointflux.api.run.Statistics;
import org.pointflux.output.Axis;
import org.pointflux.output.Chart;
import org.pointflux.output.Csv;
import org.pointflux.output.Png;
import org.pointflux.runner.files.Folder;
import org.pointflux.runner.files.GrowingTable;

/** history.csv: the time step, totals, extremes, wall forces and residual over time. */
final class History implements AutoCloseable {
    static final String FILE = "history.csv";
    private static final List<String> COEFFICIENTS = List.of("lift", "drag");

    final GrowingTable table;
    private final Walls walls;
    private final boolean steady;
    private final List<String> axes;

    History(Folder folder, ConservationLaw law, Walls walls, boolean steady, long bytes) throws IOException {
        this.walls = walls;
        this.steady = steady;
        this.axes = Csv.axes(law.dimension());
        List<String> header = new ArrayList<>(List.of("step", "time", "dt"));
        law.conserved().forEach(name -> header.add("total_" + name));
        law.outputs().forEach(name -> header.addAll(List.of("min_" + name, "max_" + name)));
        for (String wall : walls.names) {
            axes.forEach(axis -> header.add("force_" + wall + "_" + axis));
            COEFFICIENTS.stream()
                    .filter(name -> walls.hasCoefficients())
                    .forEach(name -> header.add(name + "_" + wall));
        }
        if (steady) {
            header.add("residual");
        }
        this.table = new GrowingTable(folder, FILE, header, bytes);
    }

    void add(Progress progress) throws IOException {
        Statistics statistics = progress.statistics();
        List<Number> row = new ArrayList<>(List.of(progress.steps(), progress.time(), progress.stepSize()));
        row.addAll(statistics.totals());
        for (int k = 0; k < statistics.min().size(); k++) {
            row.addAll(List.of(statistics.min().get(k), statistics.max().get(k)));
        }
        for (String wall : walls.names) {
            row.addAll(walls.force(progress, wall));
            row.addAll(walls.hasCoefficients() ? walls.coefficients(progress, wall) : List.of());
        }
        if (steady) {
            row.add(progress.residual());
        }
        table.add(row);
    }

    /** Plots the residual if there is one, and the forces if they are wanted. */
    void plot(boolean forces, Folder folder) throws IOException {
        boolean hasForces = forces && !walls.names.isEmpty();
        if (!steady && !hasForces) {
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
        if (hasForces) {
            folder.write(
                    "forces.png",
                    Png.of(Chart.sheet((walls.hasCoefficients() ? COEFFICIENTS : axes)
                            .stream()
                                    .map(name -> {
                                        Chart chart = new Chart(
                                                time,
                                                Axis.linear(
                                                        walls.hasCoefficients()
                                                                ? name + " coefficient"
                                                                : "force along " + name));
                                        walls.names.forEach(wall -> chart.add(
                                                wall,
                                                columns.apply("time"),
                                                columns.apply(
                                                        walls.hasCoefficients()
                                                                ? name + "_" + wall
                                                                : "force_" + wall + "_" + name),
                                                walls.names.indexOf(wall),
                                                Chart.Line.SOLID));
                                        return chart;
                                    })
                                    .toList())));
        }
    }

    @Override
    public void close() throws IOException {
        table.close();
    }
}
