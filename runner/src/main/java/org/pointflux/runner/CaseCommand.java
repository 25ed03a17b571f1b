package org.pointflux.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Catalog;
import org.pointflux.output.FileNames;
import org.pointflux.runner.casefile.Assignment;
import org.pointflux.runner.casefile.CaseFile;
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

    final CaseFile caseFile(Catalog catalog) {
        return CaseFile.read(path).with(overrides(), catalog);
    }

    final List<Assignment> overrides() {
        return overrides.stream().map(text -> Assignment.parse("--set", text)).toList();
    }

    /** The output folder, whose default name is the case's with a suffix. */
    final Path out(String suffix) {
        return out != null
                ? out
                : Path.of(
                        "out",
                        FileNames.safe(String.valueOf(path.getFileName()).replaceFirst("(?i)\\.toml$", "")) + suffix);
    }
}
