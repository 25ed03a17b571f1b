package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles plugins and libraries against the built program. */
final class PluginJars {
    static final Path LIB = Shell.PROGRAM.getParent().resolveSibling("lib");
    static final String SERVICE = "META-INF/services/org.pointflux.api.physics.NumericalFlux$Provider";
    static final String LLF = "return Catalog.load().flux(\"llf\", Map.of(), law);";

    private PluginJars() {}

    /** Runs a command in a folder, with the plugins in its subfolder {@code plugins}. */
    static Shell pointflux(Path folder, Object... arguments) throws Exception {
        return Shell.run(
                folder,
                Shell.QUICK,
                Stream.of(new Object[] {Shell.PROGRAM}, arguments, new Object[] {"--plugins", "plugins"})
                        .flatMap(Stream::of)
                        .toArray());
    }

    /** The source of a flux's provider, from the expression for its name and the body of {@code create}. */
    static String flux(String name, String create) {
        return """
                import java.util.*;
                import org.pointflux.api.*;
                import org.pointflux.api.physics.*;
                public class Mine implements NumericalFlux.Provider {
                    public String name() { return %s; }
                    public String description() { return "Mine."; }
                    public List<Option<?>> options() { return List.of(Option.number("bias", "A bias.").atMost(1).orElse(0.5)); }
                    public NumericalFlux create(Settings settings, ConservationLaw law) { %s }
                }
                """.formatted(name, create);
    }

    static Path api() throws IOException {
        return library("pointflux-api-");
    }

    private static Path library(String prefix) throws IOException {
        try (Stream<Path> jars = Files.list(LIB)) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith(prefix))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** Compiles the Java among some files, and packs it with the rest. */
    static Path build(Path folder, String name, Map<String, String> files, Path... libraries) throws IOException {
        Path work = Files.createTempDirectory(folder, "classes");
        String path = Stream.concat(Stream.of(libraries), Stream.of(api(), library("jspecify")))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> javac = new ArrayList<>(List.of(
                "-nowarn",
                "-sourcepath",
                work.toString(),
                "-d",
                work.toString(),
                files.containsKey("module-info.java") ? "--module-path" : "--class-path",
                path));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(work.resolve(file.getKey()).getParent());
            Files.writeString(work.resolve(file.getKey()), file.getValue());
            if (file.getKey().endsWith(".java")) {
                javac.add(work.resolve(file.getKey()).toString());
            }
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(new String[0])))
                .isZero();
        Path jar = folder.resolve(name);
        Files.createDirectories(jar.getParent());
        assertThat(java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "--create", "--file", jar.toString(), "-C", work.toString(), "."))
                .isZero();
        return jar;
    }
}
