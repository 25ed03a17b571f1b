package org.pointflux.runner.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Progress;
import org.pointflux.api.run.Statistics;
import org.pointflux.output.Csv;
import org.pointflux.runner.files.Folder;
import org.pointflux.runner.files.GrowingTable;

/** history.csv: the time step, totals, extremes and wall forces over time. */
final class History implements AutoCloseable {
    static final String FILE = "history.csv";

    private final ConservationLaw law;
    private final List<String> walls;
    private final GrowingTable table;

    History(Folder folder, ConservationLaw law, List<String> walls) throws IOException {
        this.law = law;
        this.walls = walls;
        List<String> header = new ArrayList<>(List.of("step", "time", "dt"));
        law.conserved().forEach(name -> header.add("total_" + name));
        law.primitives().forEach(name -> header.addAll(List.of("min_" + name, "max_" + name)));
        walls.forEach(wall -> Csv.axes(law.dimension()).forEach(axis -> header.add("force_" + wall + "_" + axis)));
        this.table = new GrowingTable(folder, FILE, header);
    }

    /** The force on a wall: the momentum that leaves through it. */
    static List<Double> force(Progress progress, ConservationLaw law, String wall) {
        int first = law.momentum().orElseThrow();
        return Arrays.stream(progress.boundaryFlux(wall), first, first + law.dimension())
                .boxed()
                .toList();
    }

    void add(Progress progress) throws IOException {
        Statistics statistics = progress.statistics();
        List<Number> row = new ArrayList<>(List.of(progress.steps(), progress.time(), progress.stepSize()));
        row.addAll(statistics.totals());
        for (int k = 0; k < statistics.min().size(); k++) {
            row.addAll(List.of(statistics.min().get(k), statistics.max().get(k)));
        }
        walls.forEach(wall -> row.addAll(force(progress, law, wall)));
        table.add(row);
    }

    @Override
    public void close() throws IOException {
        table.close();
    }
}
