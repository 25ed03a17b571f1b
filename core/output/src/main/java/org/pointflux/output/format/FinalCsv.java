package org.pointflux.output.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.Share;
import org.pointflux.output.file.Csv;

/** The last state as a table. */
public final class FinalCsv implements OutputFormat {
    private static final String FILE = "final.csv";

    private FinalCsv() {}

    @Override
    public List<String> files() {
        return List.of(FILE);
    }

    @Override
    public void write(int frame, Solution solution, OutputFolder folder) {
        // Only the last frame is wanted.
    }

    @Override
    public void finish(Solution last, OutputFolder folder) throws IOException {
        Operators operators = last.operators();
        int dimension = operators.cloud().dimension();
        List<String> header = Stream.of(Csv.axes(dimension), List.of("volume"), last.variables())
                .flatMap(List::stream)
                .toList();
        int width = header.size();
        double[][] values = last.values();
        Share share = operators.cloud().share();
        folder.writeTogether(FILE, out -> {
            Csv csv = new Csv(out);
            csv.row(header);
            share.inOrder(width, (point, row, first) -> {
                        System.arraycopy(operators.cloud().position(point), 0, row, first, dimension);
                        row[first + dimension] = operators.volume(point);
                        IntStream.range(0, values.length)
                                .forEach(k -> row[first + dimension + 1 + k] = values[k][point]);
                    })
                    .forEach(rows -> {
                        for (int at = 0; share.ranks().rank() == 0 && at < rows.length; at += width) {
                            csv.row(Arrays.stream(rows, at, at + width).boxed().toList());
                        }
                    });
            csv.flush();
        });
    }

    /** Offers {@code csv}. */
    public static final class Provider implements OutputFormat.Provider {
        @Override
        public String name() {
            return "csv";
        }

        @Override
        public String description() {
            return "The last state as final.csv, at full precision.";
        }

        @Override
        public boolean writesShares() {
            return true;
        }

        @Override
        public OutputFormat create(Settings settings, Domain domain, ConservationLaw law) {
            return new FinalCsv();
        }
    }
}
