package org.pointflux.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pointflux.api.space.PointCloud;
import org.pointflux.casefile.plan.StudyFile;

/**
 * The steady rows of a study that may start from one another, and the choice of the rows that each starts from. Such
 * rows have the same case and method, and differ only in parameters: numbers, and the fineness of the cloud.
 */
final class Sweep {
    /** The keys that choose the method. Its cost is what a study of them compares, and a warm start would hide that. */
    private static final Pattern METHOD =
            Pattern.compile("(operators|adjacency|norm|flux|limiter|scheme|time|study)(\\..*)?|cloud(\\.type)?");

    /** The columns that measure a row's cost. */
    private static final Pattern COST = Pattern.compile("steps|seconds(\\..*)?|ns_per_point_stage");

    /** A row may start from a cloud with up to this many times its own points. From a finer one, it would hide its error. */
    private static final double AS_FINE = 1.2;

    /** The most rows that a start is extrapolated from. */
    private static final int MOST_NEIGHBOURS = 2;

    /** An extrapolation reaches at most this many times as far as its rows lie apart. */
    private static final double FARTHEST = 2.5;

    /** A warm start is given up after this many times the steps that any finished row has needed, and the spare ones. */
    private static final int PATIENCE = 3;

    private static final int SPARE_STEPS = 20;

    private final List<Row> rows;

    /** The keys that any row sets. The rows of the paper's tables do not all set the same ones. */
    private final List<String> keys;

    /** For each key, the span of its values; NaN if they are not all numbers. */
    private final Map<String, Double> spans;

    /** For each row of the sweep, the rows that differ from it only in parameters, and itself. */
    private final Map<Row, List<Row>> families = new HashMap<>();

    /** A finished row, and its weight in another one's start. */
    record Neighbour(Row row, double weight) {}

    Sweep(List<Row> rows, Optional<StudyFile> study) {
        this.rows = rows;
        this.keys = rows.stream()
                .flatMap(row -> row.combination.keys().stream())
                .distinct()
                .toList();
        this.spans = keys.stream().collect(Collectors.toMap(key -> key, this::measureSpan));
        Optional<Boolean> wish = study.flatMap(StudyFile::warmStart);
        boolean asksForCosts = study.stream()
                .flatMap(file -> file.wantedColumns().stream())
                .anyMatch(column -> COST.matcher(column).matches());
        rows.stream()
                .filter(row ->
                        row.fault().isEmpty() && row.trial() instanceof SolutionTrial trial && trial.mayStartWarm())
                .collect(Collectors.groupingBy(row -> row.combination.caseName()))
                .values()
                .forEach(ofCase -> {
                    Set<String> ofMethod = methodKeys(ofCase.get(0));
                    boolean comparesMethods = ofMethod.stream().anyMatch(this::varies);
                    if (wish.orElse(!comparesMethods && !asksForCosts)) {
                        addFamilies(ofCase, ofMethod);
                    }
                });
    }

    private void addFamilies(List<Row> ofCase, Set<String> ofMethod) {
        List<String> shared = keys.stream()
                .filter(key -> ofMethod.contains(key) || (Double.isNaN(span(key)) && !key.startsWith("cloud.")))
                .toList();
        ofCase.stream()
                .collect(Collectors.groupingBy(
                        row -> shared.stream().map(row.combination::text).toList()))
                .values()
                .stream()
                .filter(family -> family.size() > 1)
                .forEach(family -> family.forEach(row -> families.put(row, family)));
    }

    /** The varied keys that choose the method: by their sections, or as definitions that such a key uses. */
    private Set<String> methodKeys(Row row) {
        Map<String, String> values = row.trial().resolved.values();
        Set<String> found = new HashSet<>(keys);
        found.addAll(values.keySet());
        found.removeIf(METHOD.asMatchPredicate().negate());
        List<String> unread = new ArrayList<>(found);
        while (!unread.isEmpty()) {
            Pattern.compile("\\w+")
                    .matcher(values.getOrDefault(unread.remove(unread.size() - 1), ""))
                    .results()
                    .map(word -> "define." + word.group())
                    .filter(found::add)
                    .forEach(unread::add);
        }
        found.retainAll(keys);
        return found;
    }

    boolean includes(Row row) {
        return families.containsKey(row);
    }

    /** Whether a key of the cloud is varied, so that the report plots errors against times. */
    boolean refines() {
        return keys.stream().anyMatch(key -> key.startsWith("cloud.") && varies(key));
    }

    /**
     * The converged rows that a row is to start from, nearest first; none for a cold start. Several share its cloud, and
     * their weights extrapolate along the one key in which they differ from it.
     */
    List<Neighbour> neighbours(Row row, Space space) {
        double points = space.operators().cloud().size();
        List<Row> finished = families.getOrDefault(row, List.of()).stream()
                .filter(other -> other.isOk() && other.isOfSweep() && other.figure("points") <= AS_FINE * points)
                .sorted(Comparator.comparing((Row other) -> !sharesCloud(row, other))
                        .thenComparingDouble(other -> distance(row, other))
                        .thenComparingDouble(other -> -other.figure("points")))
                .toList();
        if (finished.isEmpty()) {
            return List.of();
        }
        Row nearest = finished.get(0);
        List<String> differing = differing(row, nearest);
        if (!sharesCloud(row, nearest) || differing.size() != 1) {
            return List.of(new Neighbour(nearest, 1));
        }
        String key = differing.get(0);
        double step = Math.abs(value(row, key) - value(nearest, key));
        List<Row> line = new ArrayList<>(List.of(nearest));
        for (Row other : finished) {
            if (line.size() < MOST_NEIGHBOURS
                    && sharesCloud(row, other)
                    && differing(row, other).equals(differing)
                    && line.stream()
                            .allMatch(taken -> FARTHEST * Math.abs(value(other, key) - value(taken, key)) > step)) {
                line.add(other);
            }
        }
        return line.stream()
                .map(one -> new Neighbour(one, lagrangeWeight(one, line, key, value(row, key))))
                .toList();
    }

    /** The steps after which a row's warm start counts as stalled. They grow with the number of points across a cloud. */
    double patience(Row row, Space space) {
        PointCloud cloud = space.operators().cloud();
        double most = families.getOrDefault(row, List.of()).stream()
                .filter(Row::isOk)
                .mapToDouble(other -> other.figure("steps")
                        * Math.pow(cloud.size() / other.figure("points"), 1.0 / cloud.dimension()))
                .max()
                .orElse(0);
        return Math.ceil(PATIENCE * most) + SPARE_STEPS;
    }

    private static double lagrangeWeight(Row one, List<Row> line, String key, double at) {
        return line.stream()
                .filter(other -> !other.equals(one))
                .mapToDouble(other -> (at - value(other, key)) / (value(one, key) - value(other, key)))
                .reduce(1, (product, factor) -> product * factor);
    }

    private static boolean sharesCloud(Row one, Row other) {
        return one.trial().spaceText.equals(other.trial().spaceText);
    }

    /** The sum of the differences in the numbers, each as a fraction of its key's span. */
    private double distance(Row one, Row other) {
        return differing(one, other).stream()
                .filter(key -> span(key) > 0)
                .mapToDouble(key -> Math.abs(value(one, key) - value(other, key)) / span(key))
                .sum();
    }

    private List<String> differing(Row one, Row other) {
        return keys.stream()
                .filter(key -> !one.combination.text(key).equals(other.combination.text(key)))
                .toList();
    }

    private boolean varies(String key) {
        return rows.stream().map(row -> row.combination.text(key)).distinct().count() > 1;
    }

    private double span(String key) {
        return Objects.requireNonNull(spans.get(key));
    }

    private double measureSpan(String key) {
        DoubleSummaryStatistics values =
                rows.stream().mapToDouble(row -> value(row, key)).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    private static double value(Row row, String key) {
        return Combination.number(row.combination.text(key));
    }
}
