package org.pointflux.runner;

import org.pointflux.api.Catalog;
import org.pointflux.api.Component;
import org.pointflux.api.Kind;
import org.pointflux.api.Option;
import org.pointflux.runner.casefile.Defaults;
import org.pointflux.runner.casefile.Toml;
import org.pointflux.runner.console.Console;
import picocli.CommandLine.Command;

@Command(name = "plugins", description = "Lists every component, with its options and the jar it came from.")
final class PluginsCommand extends BaseCommand {
    @Override
    int execute(Catalog catalog, Console console) {
        for (Kind<?> kind : Kind.all()) {
            console.print("[" + kind.section() + "]");
            for (Component component : catalog.all(kind)) {
                boolean isDefault = Defaults.of(kind).contains(component.name());
                console.print("  " + component.name() + (isDefault ? " (default)" : "") + ", from "
                        + Catalog.origin(component));
                console.print("      " + component.description());
                for (Option<?> option : component.options()) {
                    console.print("      " + option.name() + ": " + option.description() + " (" + option.expected()
                            + "; " + Toml.presence(option) + ")");
                }
            }
            console.print("");
        }
        return Main.DONE;
    }
}
