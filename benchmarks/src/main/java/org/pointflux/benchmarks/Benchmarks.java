package org.pointflux.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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
        Bench.prepare();

        System.out.println("Median of " + rounds + " rounds (least to greatest), on " + threads + " threads.\n");
        measure(chosen.isEmpty() ? Comparison.all() : chosen, javas, threads, rounds);
    }

    private static void measure(List<Comparison> comparisons, List<Path> javas, int threads, int rounds) {
        String header = javas.stream()
                .map(java -> new Bench(java, threads).title())
                .collect(Collectors.joining(" | ", "| Measure | ", " |"));
        Comparison.Trial[][][] trials = new Comparison.Trial[comparisons.size()][javas.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            List<Bench> benches =
                    javas.stream().map(java -> new Bench(java, threads)).toList();
            for (int row = 0; row < trials.length; row++) {
                System.err.println(
                        "Round " + (round + 1) + ": " + comparisons.get(row).key());
                for (int column = 0; column < benches.size(); column++) {
                    trials[row][column][round] = comparisons.get(row).trial().apply(benches.get(column));
                }
            }
        }
        System.out.println(header);
        System.out.println("|---".repeat(javas.size() + 1) + "|");
        for (int row = 0; row < trials.length; row++) {
            Comparison comparison = comparisons.get(row);
            System.out.println(Stream.of(trials[row])
                    .map(cell -> cell(cell, comparison.unit()))
                    .collect(Collectors.joining(" | ", "| " + comparison.title() + " | ", " |")));
        }
    }

    private static String cell(Comparison.Trial[] trials, String unit) {
        Arrays.sort(trials, Comparator.comparingDouble(Comparison.Trial::ratio));
        Comparison.Trial median = trials[trials.length / 2];
        if (Double.isNaN(median.ratio())) {
            return "not installed";
        }
        return String.format(
                Locale.ROOT,
                "**%s** (%s to %s); %s / %s %s",
                brief(median.ratio()),
                brief(trials[0].ratio()),
                brief(trials[trials.length - 1].ratio()),
                brief(median.numerator()),
                brief(median.denominator()),
                unit);
    }

    private static String brief(double value) {
        return new BigDecimal(value).round(new MathContext(3)).toPlainString();
    }
}
