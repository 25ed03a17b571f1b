package org.pointflux.runner;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointflux.casefile.reader.Assignment;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.casefile.reader.Schema;
import org.pointflux.output.file.FileNames;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that works on one case file. */
abstract class CaseCommand extends BaseCommand {
    @Parameters(paramLabel = "CASE.toml", description = "The case file.")
    private Path path = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Overrides a key, such as flux.type=hllc. With no value, removes it.")
    private List<String> overrides = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The output folder; by default under out/, named after the case.")
    private @Nullable Path out;

    final Path path() {
        return path;
    }

    final CaseFile caseFile(Schema schema) {
        return CaseFile.read(path).with(overrides(), schema);
    }

    final List<Assignment> overrides() {
        return assignments(overrides);
    }

    /** The output folder, whose default name is the case's with a suffix. */
    final Path out(String suffix) {
        if (out != null) {
            return out;
        }
        String name = String.valueOf(path.getFileName()).replaceFirst("(?i)\\.toml$", "");
        // A checkpoint of version 0.1.0 may lie in a folder whose name Windows reserves, such as out/aux.
        Path earlier = Path.of("out", FileNames.plain(name) + suffix);
        return Files.isDirectory(earlier) ? earlier : Path.of("out", FileNames.safe(name, suffix));
    }
}
