package org.pointflux.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Catalog;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.Messages;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.resources.Resources;
import org.pointflux.runner.starter.PluginProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = {
            "Writes a commented case file to start from. With no template, lists them.",
            "init plugin KIND NAME writes a plugin's project. With no kind, lists them."
        })
final class InitCommand extends BaseCommand {
    /** A key {@code path} that is not in a comment. */
    private static final Pattern DATA_FILE = Pattern.compile("(?m)^[^#\\n]*?\\bpath = \"([^\"]+)\"");

    /** A name in the line of a study that lists its cases. */
    private static final Pattern LISTED_CASE = Pattern.compile("(?m)(?:^cases = \\[|\\G, )\"([^\"]+)\"");

    @Parameters(index = "0", paramLabel = "TEMPLATE", arity = "0..1", description = "The template's name, or plugin.")
    private @Nullable String template;

    @Parameters(index = "1", paramLabel = "KIND", arity = "0..1", description = "The plugin's kind, such as flux.")
    private @Nullable String kind;

    @Parameters(index = "2", paramLabel = "NAME", arity = "0..1", description = "The plugin's name in case files.")
    private @Nullable String pluginName;

    @Option(
            names = "--package",
            paramLabel = "PACKAGE",
            description = "The plugin's Java package; by default org.example.NAME.")
    private @Nullable String javaPackage;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write; by default here, or for a plugin in NAME.")
    private @Nullable Path folder;

    @Override
    int execute(Catalog catalog, Console console) throws IOException {
        if (!"plugin".equals(template)) {
            return writeCase(Objects.requireNonNullElse(folder, Path.of("")), console);
        }
        if (kind == null) {
            PluginProject.kinds().forEach(console::print);
        } else {
            writePlugin(
                    new PluginProject(kind, Optional.ofNullable(pluginName), Optional.ofNullable(javaPackage)),
                    catalog,
                    console);
        }
        return Main.DONE;
    }

    private void writePlugin(PluginProject project, Catalog catalog, Console console) throws IOException {
        Path out = Objects.requireNonNullElse(folder, Path.of(project.name()));
        Map<String, String> files = project.files(installation(catalog));
        for (String file : files.keySet()) {
            if (Files.exists(out.resolve(file))) {
                throw taken(out.resolve(file));
            }
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            write(out.resolve(file.getKey()), file.getValue());
        }
        if (catalog.builtIns().all(project.kind()).stream()
                .anyMatch(own -> own.name().equals(project.name()))) {
            console.note("This plugin will hide the built-in " + project.kind() + " \"" + project.name() + "\".");
        }
        console.result("Wrote the " + project.kind() + " \"" + project.name()
                + "\", with its test and a case. Next: follow " + out.resolve("README.md"));
    }

    /** The folder whose subfolder lib holds the running program's jars. */
    private static Path installation(Catalog catalog) {
        return Catalog.location(catalog.builtIns().all(Kind.FLUX).get(0))
                .map(jar -> jar.resolve("../..").normalize())
                .orElseThrow(
                        () -> new InputException("A plugin's project needs an installation. Use its bin/pointflux."));
    }

    private int writeCase(Path out, Console console) throws IOException {
        List<String> names = example("templates.txt").lines().toList();
        if (template == null) {
            names.forEach(name -> console.print(String.format(
                    Locale.ROOT,
                    "%-15s%s",
                    name,
                    example(name + ".toml").lines().findFirst().orElseThrow().substring(1))));
            console.note("For a plugin's project, see: pointflux init plugin");
            return Main.DONE;
        }
        if (!names.contains(template)) {
            throw new InputException(
                    PluginProject.isKind(template)
                            ? "There is no case \"" + template + "\". For a plugin, run: pointflux init plugin "
                                    + template + " NAME"
                            : Messages.unknown("template", template, names));
        }
        if (kind != null || javaPackage != null) {
            throw new InputException(
                    "init " + template + " takes no further name and no --package. Those are for init plugin.");
        }
        String name = template + ".toml";
        List<String> files = withItsFiles(name).toList();
        for (String file : files) {
            if (Files.exists(out.resolve(file))
                    && (file.equals(name)
                            || !Arrays.equals(
                                    Files.readAllBytes(out.resolve(file)),
                                    example(file).getBytes(UTF_8)))) {
                throw taken(out.resolve(file));
            }
        }
        for (String file : files) {
            write(out.resolve(file), example(file));
        }
        String command = example(name).contains("\n[study]\n") ? "study" : "run";
        console.result("Wrote " + String.join(files.size() > 2 ? ", " : " and ", files) + ". Next: pointflux " + command
                + " " + out.resolve(name));
        return Main.DONE;
    }

    /** An example, and all the files that it reads. */
    private static Stream<String> withItsFiles(String name) {
        String text = example(name);
        return Stream.of(
                        Stream.of(name),
                        DATA_FILE.matcher(text).results().map(found -> found.group(1)),
                        LISTED_CASE.matcher(text).results().flatMap(found -> withItsFiles(found.group(1))))
                .flatMap(files -> files)
                .distinct();
    }

    private static InputException taken(Path file) {
        return new InputException(file + " exists. Move it away, or choose another --out.");
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        Files.writeString(file, text);
    }

    private static String example(String name) {
        return Resources.text("examples/" + name);
    }
}
