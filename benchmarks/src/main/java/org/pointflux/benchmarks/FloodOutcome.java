package org.pointflux.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one program found for a flood.
 *
 * @param levels the water's level at each observation point at the end, in metres
 */
record FloodOutcome(double cells, double steps, double time, List<Double> levels, Processes.Result process) {
    /** The two programs agree to about 3 cm, and the water is 80 cm deep at two of the observation points. */
    private static final double LEVEL_TOLERANCE = 0.1;

    private static final double CELL_TOLERANCE = 0.03;

    /** From the line of JSON that the script prints among ANUGA's own notices. */
    static FloodOutcome ofAnuga(Processes.Result process) {
        String line = process.output()
                .lines()
                .filter(text -> text.startsWith("{"))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("ANUGA printed no result:\n" + process.output()));
        RunReport run = new RunReport(JsonParser.parseString(line).getAsJsonObject(), process);
        List<Double> levels = run.figures().getAsJsonArray("levels").asList().stream()
                .map(JsonElement::getAsDouble)
                .toList();
        return new FloodOutcome(run.get("cells"), run.get("steps"), run.get("time"), levels, process);
    }

    /** From our run's final.csv and the table of observations, which both begin with x and y. As for ANUGA, the nearest cell counts. */
    static FloodOutcome of(RunReport run, String points, String observations) {
        int level =
                List.of(points.lines().findFirst().orElseThrow().split(",", -1)).indexOf("level");
        List<double[]> cells = rows(points);
        List<Double> levels = rows(observations).stream()
                .map(place -> Collections.min(
                        cells, Comparator.comparingDouble(cell -> Math.hypot(cell[0] - place[0], cell[1] - place[1])))[
                        level])
                .toList();
        return new FloodOutcome(run.get("points"), run.get("steps"), run.get("time"), levels, run.process());
    }

    private static List<double[]> rows(String table) {
        return table.lines()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> Stream.of(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** Why the two are not the same computation, if they are not. */
    Optional<String> differenceFrom(FloodOutcome other) {
        if (Math.abs(time - other.time) > 1e-9 * other.time) {
            return Optional.of("they end at different times");
        }
        if (Math.abs(cells / other.cells - 1) > CELL_TOLERANCE) {
            return Optional.of("their counts of cells differ by more than " + Math.round(100 * CELL_TOLERANCE) + "%");
        }
        boolean agree = levels.size() == other.levels.size()
                && IntStream.range(0, levels.size())
                        .allMatch(k -> Math.abs(levels.get(k) - other.levels.get(k)) <= LEVEL_TOLERANCE);
        return agree ? Optional.empty() : Optional.of("their levels differ by more than " + LEVEL_TOLERANCE + " m");
    }

    static String header(int threads) {
        return "| Merewether on " + threads + (threads == 1 ? " thread" : " threads")
                + " | Cells | Steps | Levels | Wall-clock time | Processor time |\n" + "|---".repeat(6) + "|\n";
    }

    String row(String program) {
        return String.format(
                Locale.ROOT,
                "| %s | %.0f | %.0f | %s | %.1f s | %.1f s |%n",
                program,
                cells,
                steps,
                levels.stream()
                        .map(level -> String.format(Locale.ROOT, "%.2f", level))
                        .collect(Collectors.joining(", ")),
                process.seconds(),
                process.processorSeconds());
    }
}
