package org.pointflux.runner;

import org.pointflux.api.Catalog;
import org.pointflux.runner.casefile.Reference;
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
        (markdown ? Reference.markdown(catalog) : Reference.listing(catalog)).forEach(console::print);
        return Main.DONE;
    }
}
