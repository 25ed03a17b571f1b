package org.pointflux.runner;

import org.pointflux.api.Catalog;
import org.pointflux.casefile.SectionKeys;
import org.pointflux.casefile.reader.KeyReference;
import org.pointflux.runner.console.Console;
import picocli.CommandLine.Command;

@Command(
        name = "plugins",
        description = "Lists every component, with its options and the jar it came from.",
        subcommands = CheckCommand.class)
final class PluginsCommand extends BaseCommand {
    @picocli.CommandLine.Option(names = "--markdown", description = "Print the reference page of every key instead.")
    private boolean markdown;

    @Override
    int execute(Catalog catalog, Console console) {
        (markdown ? KeyReference.markdown(SectionKeys.schema(catalog)) : KeyReference.listing(catalog))
                .forEach(console::print);
        return Main.DONE;
    }
}
