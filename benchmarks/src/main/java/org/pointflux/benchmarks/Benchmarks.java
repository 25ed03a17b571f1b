package org.pointflux.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the comparisons, round after round so that a slow spell hits all alike, and prints a Markdown table. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException {
        int rounds = 3;
        int threads = Runtime.getRuntime().availableProcessors();
        List<Path> javas = new ArrayList<>();
        List<Comparison> chosen = new ArrayList<>();
        for (String argument : arguments) {
            String value = argument.substring(argument.indexOf('=') + 1);
            List<Comparison> named = Comparison.all().stream()
                    .filter(comparison -> comparison.key().equals(argument))
                    .toList();
            if (argument.matches("--rounds=[1-9]\\d{0,3}")) {
                rounds = Integer.parseInt(value);
            } else if (argument.matches("--threads=[1-9]\\d{0,3}")) {
                threads = Integer.parseInt(value);
            } else if (argument.startsWith("--java=")) {
                javas.add(Path.of(value).toAbsolutePath());
            } else if (!named.isEmpty()) {
                chosen.addAll(named);
            } else {
                System.err.println(
                        "Usage: benchmarks/run [--rounds=N] [--threads=N] [--java=JAVA_HOME]... [COMPARISON]...\nComparisons: "
                                + Comparison.all().stream()
                                        .map(Comparison::key)
                                        .distinct()
                                        .collect(Collectors.joining(", ")));
                System.exit(argument.equals("--help") ? 0 : 2);
            }
        }
        if (javas.isEmpty()) {
            javas.add(Path.of(System.getProperty("java.home")));
        }
        Round.prepare();

        System.out.println("Median of " + rounds + " rounds (least to greatest), on " + threads + " threads of "
                + processor() + ", unless a row says otherwise.\n");
        measure(chosen.isEmpty() ? Comparison.all() : chosen, javas, threads, rounds);
    }

    private static void measure(List<Comparison> comparisons, List<Path> javas, int threads, int rounds) {
        String header = javas.stream()
                .map(java -> new Round(java, threads).title())
                .collect(Collectors.joining(" | ", "| Measure | ", " |"));
        Comparison.Trial[][][] trials = new Comparison.Trial[comparisons.size()][javas.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            List<Round> roundPerJava =
                    javas.stream().map(java -> new Round(java, threads)).toList();
            for (int row = 0; row < trials.length; row++) {
                System.err.println(
                        "Round " + (round + 1) + ": " + comparisons.get(row).key());
                for (int column = 0; column < roundPerJava.size(); column++) {
                    trials[row][column][round] = comparisons.get(row).trial().apply(roundPerJava.get(column));
                }
            }
        }
        System.out.println(header);
        System.out.println("|---".repeat(javas.size() + 1) + "|");
        for (int row = 0; row < trials.length; row++) {
            Comparison comparison = comparisons.get(row);
            System.out.println(Stream.of(trials[row])
                    .map(cell -> ResultCell.of(cell, comparison.unit()))
                    .collect(Collectors.joining(" | ", "| " + comparison.title() + " | ", " |")));
        }
        Stream.of(trials)
                .flatMap(Stream::of)
                .map(cell -> ResultCell.median(cell).remark())
                .filter(remark -> !remark.isEmpty())
                .distinct()
                .forEach(remark -> System.out.println("\n" + remark));
    }

    /** The model that Linux names, or else the architecture. */
    private static String processor() {
        return (Processes.IS_LINUX ? Processes.read("/proc/cpuinfo") : "")
                .lines()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    }
}
