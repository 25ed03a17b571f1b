package org.pointflux.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Catalog;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.casefile.SectionKeys;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Schema;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.plugins.Plugins;
import org.pointflux.testkit.Check;
import org.pointflux.testkit.FluxChecks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "check", description = "Runs the conformance checks on the fluxes of plugins.")
final class CheckCommand extends BaseCommand {
    @Parameters(
            paramLabel = "FLUX",
            description = "The fluxes to check, built-in ones too; by default those of the plugins.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--set", paramLabel = "flux.KEY=VALUE", description = "Gives the fluxes an option.")
    private List<String> overrides = new ArrayList<>();

    @ParentCommand
    private @Nullable BaseCommand parent;

    @Override
    Optional<BaseCommand> parent() {
        return Optional.ofNullable(parent);
    }

    @Override
    int execute(Catalog catalog, Console console) {
        List<NumericalFlux.Provider> fluxes = names.isEmpty()
                ? catalog.all(Kind.FLUX).stream().filter(Plugins::isPlugin).toList()
                : names.stream().map(name -> catalog.find(Kind.FLUX, name)).toList();
        if (fluxes.isEmpty()) {
            throw new InputException("No plugin has a flux to check. Give --plugins DIR, or name a built-in flux.");
        }
        Schema schema = SectionKeys.schema(catalog);
        CaseFile given = CaseFile.of(Path.of("--set"), "").with(assignments(overrides), schema);
        int failures = 0;
        for (NumericalFlux.Provider flux : fluxes) {
            console.print(flux.name() + ", from " + Catalog.origin(flux));
            CaseReader reader = new CaseReader(given, schema);
            Settings settings = reader.read(reader.root().section("flux"), flux.options());
            Map<String, Object> options = new HashMap<>();
            flux.options()
                    .forEach(option -> settings.find(option)
                            .filter(value -> reader.root().section("flux").has(option.name()))
                            .ifPresent(value -> options.put(option.name(), value)));
            for (Check check : FluxChecks.of(flux, options, catalog)) {
                Optional<String> failure = failure(check);
                console.print((failure.isEmpty() ? "  ok    " : "  FAIL  ")
                        + check.name()
                        + failure.map(text -> "\n" + text.indent(8).stripTrailing())
                                .orElse(""));
                failures += failure.isEmpty() ? 0 : 1;
            }
        }
        console.print(
                failures == 0 ? "All checks passed." : failures + (failures == 1 ? " check" : " checks") + " failed.");
        return failures == 0 ? Main.DONE : Main.FAILED;
    }

    private static Optional<String> failure(Check check) {
        try {
            check.run();
            return Optional.empty();
        } catch (AssertionError e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
