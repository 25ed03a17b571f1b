package org.pointflux.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Catalog;
import org.pointflux.api.Component;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.Messages;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.Limiter;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.casefile.SectionKeys;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Schema;
import org.pointflux.casefile.reader.Section;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.plugins.Plugins;
import org.pointflux.testkit.Check;
import org.pointflux.testkit.Compilation;
import org.pointflux.testkit.FluxChecks;
import org.pointflux.testkit.LimiterChecks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "check",
        description =
                "Runs the conformance checks on the fluxes and limiters of plugins, and says whether they and their laws compile.")
final class CheckCommand extends BaseCommand {
    private static final List<Kind<?>> KINDS = List.of(Kind.FLUX, Kind.LIMITER, Kind.EQUATION);

    @Parameters(
            paramLabel = "NAME",
            description = "The fluxes, limiters and laws to check, built-in ones too; by default those of the plugins.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "flux.KEY=VALUE",
            description = "Gives the fluxes an option; limiter.KEY=VALUE, the limiters; equation.KEY=VALUE, the laws.")
    private List<String> overrides = new ArrayList<>();

    @ParentCommand
    private @Nullable BaseCommand parent;

    @Override
    Optional<BaseCommand> parent() {
        return Optional.ofNullable(parent);
    }

    @Override
    int execute(Catalog catalog, Console console) {
        List<Component> components = chosen(catalog);
        Schema schema = SectionKeys.schema(catalog);
        CaseFile given = CaseFile.of(Path.of("--set"), "").with(assignments(overrides), schema);
        int failures = 0;
        for (Component component : components) {
            console.print(component.name() + ", from " + Catalog.origin(component));
            Map<String, Object> options = options(new CaseReader(given, schema), component);
            int earlier = failures;
            for (Check check : checks(component, options, catalog)) {
                List<String> failure = failure(check).stream().toList();
                console.print(report(failure.isEmpty() ? "ok" : "FAIL", check.name(), failure));
                failures += failure.size();
            }
            if (failures == earlier) {
                List<String> obstacles = Compilation.obstacles(component, options, catalog);
                console.print(
                        obstacles.isEmpty()
                                ? report("ok", "compiles into the vector kernel", obstacles)
                                : report("slow", "does not compile, and so runs as it is written", obstacles));
            }
        }
        console.print(
                failures == 0 ? "All checks passed." : failures + (failures == 1 ? " check" : " checks") + " failed.");
        return failures == 0 ? Main.DONE : Main.FAILED;
    }

    /** A law's checks need JUnit, and so are not among them. */
    private static List<Check> checks(Component component, Map<String, Object> options, Catalog catalog) {
        if (component instanceof NumericalFlux.Provider flux) {
            return FluxChecks.of(flux, options, catalog);
        }
        return component instanceof Limiter.Provider limiter ? LimiterChecks.of(limiter, options, catalog) : List.of();
    }

    private static String report(String verdict, String claim, List<String> details) {
        return ("  %-6s%s\n".formatted(verdict, claim)
                        + String.join("\n", details).indent(8))
                .stripTrailing();
    }

    private List<Component> chosen(Catalog catalog) {
        List<Component> all = KINDS.stream()
                .<Component>flatMap(kind -> catalog.all(kind).stream())
                .toList();
        List<String> known = all.stream().map(Component::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InputException(Messages.unknown("flux, limiter or law", name, known));
            }
        }
        List<Component> chosen = all.stream()
                .filter(component -> names.isEmpty() ? Plugins.isPlugin(component) : names.contains(component.name()))
                .sorted(Comparator.comparingInt(component -> names.indexOf(component.name())))
                .toList();
        if (chosen.isEmpty()) {
            throw new InputException(
                    "No plugin has a flux, a limiter or a law to check. Give --plugins DIR, or name a built-in one.");
        }
        return chosen;
    }

    /** The options that were set for a component. */
    private static Map<String, Object> options(CaseReader reader, Component component) {
        Kind<?> kind = KINDS.stream()
                .filter(each -> each.service().isInstance(component))
                .findFirst()
                .orElseThrow();
        Section section = reader.root().section(kind.section());
        Settings settings = reader.read(section, component.options());
        return component.options().stream()
                .filter(option -> section.has(option.name()))
                .collect(Collectors.toMap(
                        option -> option.name(), option -> settings.find(option).orElseThrow()));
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
