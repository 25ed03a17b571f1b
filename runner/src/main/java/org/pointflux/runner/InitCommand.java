package org.pointflux.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Catalog;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.resources.Resources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Writes a commented case file to start from. With no template, lists them.")
final class InitCommand extends BaseCommand {
    private static final Pattern DATA_FILE = Pattern.compile("(?m)^path = \"([^\"]+)\"");

    @Parameters(paramLabel = "TEMPLATE", arity = "0..1", description = "The template's name.")
    private @Nullable String template;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write; by default here.")
    private Path out = Path.of("");

    @Override
    int execute(Catalog catalog, Console console) throws IOException {
        List<String> names = example("templates.txt").lines().toList();
        if (template == null) {
            names.forEach(name -> console.print(String.format(
                    Locale.ROOT,
                    "%-14s%s",
                    name,
                    example(name + ".toml").lines().findFirst().orElseThrow().substring(1))));
            return Main.DONE;
        }
        if (!names.contains(template)) {
            throw new InputException(Messages.unknown("template", template, names));
        }
        String name = template + ".toml";
        List<String> files = Stream.concat(
                        Stream.of(name),
                        DATA_FILE.matcher(example(name)).results().map(found -> found.group(1)))
                .toList();
        for (String file : files) {
            if (Files.exists(out.resolve(file))
                    && (file.equals(name)
                            || !Arrays.equals(
                                    Files.readAllBytes(out.resolve(file)),
                                    example(file).getBytes(UTF_8)))) {
                throw new InputException(out.resolve(file) + " exists. Move it away, or choose another --out.");
            }
        }
        for (String file : files) {
            Files.createDirectories(
                    Objects.requireNonNull(out.resolve(file).toAbsolutePath().getParent()));
            Files.writeString(out.resolve(file), example(file));
        }
        console.result("Wrote " + String.join(" and ", files) + ". Next: pointflux run " + out.resolve(name));
        return Main.DONE;
    }

    private static String example(String name) {
        return Resources.text("examples/" + name);
    }
}
