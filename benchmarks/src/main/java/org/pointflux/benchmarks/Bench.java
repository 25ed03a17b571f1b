package org.pointflux.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the programs that are compared, all on the same number of threads. */
final class Bench {
    static final Path ROOT = Path.of(System.getProperty("pointflux.root", "."));
    static final Path WORK = ROOT.resolve("benchmarks/target/work");

    private final Path javaHome;
    private final int threads;

    Bench(Path javaHome, int threads) {
        this.javaHome = javaHome;
        this.threads = threads;
    }

    /** Compiles the baseline with the flags in its header, and the example plugin. */
    static void prepare() throws IOException {
        Files.createDirectories(WORK);
        execute(
                Map.of(),
                List.of(
                        "gcc",
                        "-O3",
                        "-march=native",
                        "-fno-math-errno",
                        "-fopenmp",
                        ROOT.resolve("benchmarks/baseline/algorithm1.c").toString(),
                        "-lm",
                        "-o",
                        "algorithm1"));
        Path roe = ROOT.resolve("examples/plugin-roe/src/main/java");
        Path tools = Path.of(System.getProperty("java.home"), "bin");
        execute(
                Map.of(),
                List.of(
                        tools.resolve("javac").toString(),
                        "--release",
                        "17",
                        "-d",
                        "roe",
                        "--module-path",
                        ROOT.resolve("runner/target/pointflux/lib").toString(),
                        roe.resolve("module-info.java").toString(),
                        roe.resolve("org/example/roe/Roe.java").toString()));
        execute(Map.of(), List.of(tools.resolve("jar").toString(), "--create", "--file", "roe.jar", "-C", "roe", "."));
    }

    /** The baseline's report for one of the paper's grids. */
    JsonObject baseline(String flux, int grid, int steps) {
        return JsonParser.parseString(execute(
                        Map.of("OMP_NUM_THREADS", "" + threads),
                        List.of(WORK.resolve("algorithm1").toString(), flux, "" + (75 << (grid - 1)), "" + steps)))
                .getAsJsonObject();
    }

    /** The summary of a run of an example. Arguments without dashes are given to {@code --set}. */
    JsonObject run(String example, String... settings) {
        List<String> command = new ArrayList<>(List.of(
                ROOT.resolve("runner/target/pointflux/bin/pointflux").toString(),
                "run",
                ROOT.resolve("examples/" + example + ".toml").toString(),
                "--out",
                "out",
                "--threads",
                "" + threads));
        Stream.of(settings).forEach(setting -> command.add(setting.startsWith("--") ? setting : "--set=" + setting));
        execute(Map.of("JAVA_HOME", javaHome.toString()), command);
        try {
            return JsonParser.parseString(Files.readString(WORK.resolve("out/summary.json")))
                    .getAsJsonObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The feature version of the Java under test. */
    String java() {
        return execute(Map.of(), List.of(javaHome.resolve("bin/java").toString(), "--version"))
                .lines()
                .findFirst()
                .orElseThrow();
    }

    private static String execute(Map<String, String> environment, List<String> command) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(WORK.toFile()).redirectErrorStream(true);
        builder.environment().putAll(environment);
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(String.join(" ", command) + " failed:\n" + output);
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
