package org.pointflux.benchmarks;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One round of runs on one JVM. A run that several comparisons need is made once. */
final class Round {
    private static final Path PROGRAM = Processes.ROOT.resolve("runner/target/pointflux/bin/pointflux");

    final int threads;

    private final Path javaHome;
    private final Map<List<String>, RunReport> reports = new HashMap<>();

    Round(Path javaHome, int threads) {
        this.javaHome = javaHome;
        this.threads = threads;
    }

    /** Compiles the C programs, the plugins, and an empty Java program. */
    static void prepare() throws IOException {
        Files.createDirectories(Processes.WORK);
        for (CProgram program : CProgram.values()) {
            program.compile();
        }
        for (FluxPlugin plugin : FluxPlugin.values()) {
            plugin.build(Processes.ROOT.resolve("runner/target/pointflux/lib").toString(), Processes.WORK);
        }
        Processes.write(
                "Empty.java",
                "class Empty { public static void main(String[] words) throws Exception { if (words.length > 0) Thread.sleep(500); } }");
        Processes.run(Map.of(), Path.of(System.getProperty("java.home"), "bin/javac"), "--release", "17", "Empty.java");
    }

    /** One of the C programs. */
    RunReport peer(int threadCount, String... command) {
        return reports.computeIfAbsent(
                Stream.concat(Stream.of("" + threadCount), Stream.of(command)).toList(), key -> {
                    Processes.Result result =
                            Processes.run(Map.of("OMP_NUM_THREADS", "" + threadCount), List.of(command), false);
                    return new RunReport(JsonParser.parseString(result.output()).getAsJsonObject(), result);
                });
    }

    /** The baseline on one of the paper's grids, for a few seconds. */
    RunReport baseline(String flux, int grid, int threadCount) {
        return peer(threadCount, "./algorithm1", flux, "" + (75 << (grid - 1)), grid < 5 ? "25" : "4");
    }

    /** Runs an example, or a case in the work folder. Settings without dashes are given to {@code --set}. */
    RunReport run(String name, String... settings) {
        return run(List.of(), name, settings);
    }

    /** The same under a launcher. With {@code --quiet} its memory is watched, which costs some time. */
    RunReport run(List<String> launcher, String name, String... settings) {
        List<String> command = new ArrayList<>(launcher);
        command.addAll(List.of(
                PROGRAM.toString(),
                "run",
                name.endsWith(".toml")
                        ? name
                        : Processes.ROOT.resolve("examples/" + name + ".toml").toString(),
                "--out=out"));
        Stream.of(settings).forEach(setting -> command.add(setting.startsWith("--") ? setting : "--set=" + setting));
        if (command.stream().noneMatch(word -> word.startsWith("--threads"))) {
            command.add("--threads=" + threads);
        }
        return reports.computeIfAbsent(command, key -> {
            Processes.Result result =
                    Processes.run(environment(), command, List.of(settings).contains("--quiet"));
            return new RunReport(
                    JsonParser.parseString(Processes.read("out/summary.json")).getAsJsonObject(), result);
        });
    }

    /** The median wall-clock time of five short commands. */
    double seconds(String... arguments) {
        return median(Stream.concat(Stream.of(PROGRAM.toString()), Stream.of(arguments))
                .toList());
    }

    double emptyJavaSeconds() {
        return median(List.of(java(), "--class-path", ".", "Empty"));
    }

    double idleJavaBytes() {
        return Processes.run(Map.of(), List.of(java(), "--class-path", ".", "Empty", "wait"), true)
                .largestPeak();
    }

    /** The name and version of the Java under test. A first run here also lets the launcher make its class-data archive. */
    String title() {
        Processes.run(environment(), PROGRAM, "plugins");
        return Processes.run(Map.of(), java(), "--version")
                .output()
                .lines()
                .findFirst()
                .orElseThrow()
                .replaceFirst("^\\D*(\\S+).*", "JDK $1");
    }

    private String java() {
        return javaHome.resolve("bin/java").toString();
    }

    private double median(List<String> command) {
        return IntStream.range(0, 5)
                .mapToDouble(k -> Processes.run(environment(), command, false).seconds())
                .sorted()
                .toArray()[2];
    }

    private Map<String, String> environment() {
        return Map.of("JAVA_HOME", javaHome.toString());
    }
}
