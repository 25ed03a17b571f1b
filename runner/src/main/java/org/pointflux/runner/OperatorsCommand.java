package org.pointflux.runner;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.space.Operators;
import org.pointflux.casefile.space.Discretization;
import org.pointflux.output.file.Csv;
import org.pointflux.output.file.MatrixMarket;
import org.pointflux.output.file.Summary;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.output.picture.CloudPicture;
import org.pointflux.output.picture.Png;
import org.pointflux.runner.console.Console;
import org.pointflux.study.Runs;
import picocli.CommandLine.Command;

@Command(name = "operators", description = "Writes a case's operators as matrices, and a picture of its cloud.")
final class OperatorsCommand extends CaseCommand {
    private static final int PICTURE_WIDTH = 1200;

    @Override
    int execute(Catalog catalog, Console console) throws IOException {
        Runs runs = runs(catalog, console);
        Discretization space = runs.wire(caseFile(runs.schema())).space();
        Context context = runs.context();
        long start = System.nanoTime();
        Operators operators = space.operators(context);
        double seconds = 1e-9 * (System.nanoTime() - start);
        List<String> axes = Csv.axes(operators.cloud().dimension());
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        for (int axis = 0; axis < axes.size(); axis++) {
            files.put("Q" + axes.get(axis) + ".mtx", MatrixMarket.derivative(operators.stencil(), axis));
            files.put("E" + axes.get(axis) + ".mtx", MatrixMarket.boundary(operators.stencil(), axis));
        }
        int[] all = IntStream.range(0, operators.cloud().size()).toArray();
        files.put("points.csv", Csv.points(operators, all, List.of(), new double[0][]));
        files.put(
                "cloud.png",
                Png.of(CloudPicture.draw(
                        space.domain(), operators, space.domain().bounds(), PICTURE_WIDTH)));
        files.put(Summary.FILE, new Summary(operators, context, seconds));
        try (ResultFolder folder = ResultFolder.open(out("-operators"), "operators", files.keySet())) {
            folder.clear();
            for (Map.Entry<String, OutputFolder.Content> file : files.entrySet()) {
                folder.write(file.getKey(), file.getValue());
            }
            console.result(Summary.size(operators) + ". The operators are in " + folder + ".");
        }
        return Main.DONE;
    }
}
