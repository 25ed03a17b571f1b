package org.pointflux.output.format;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.output.Csv;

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
        folder.write(
                FILE,
                Csv.points(
                        last.operators(),
                        IntStream.range(0, last.operators().cloud().size()).toArray(),
                        last.variables(),
                        last.values()));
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
        public OutputFormat create(Settings settings, Domain domain, ConservationLaw law) {
            return new FinalCsv();
        }
    }
}
