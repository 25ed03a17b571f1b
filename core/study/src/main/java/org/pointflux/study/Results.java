package org.pointflux.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.output.file.Csv;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.output.report.Table;

/** The rows of a study as columns of values. */
public final class Results {
    public static final String DETAILS = "details.csv";

    /** The column that names the case, in a study of several. */
    static final String CASE = "case";

    static final String RATE = "rate";
    private static final String STATUS = "status";
    private static final String WARNINGS = "warnings";

    final List<Row> rows;
    final List<Refinement> refinements;

    /** The varied keys. */
    final List<String> keys;

    private final Map<Row, Refinement> refinementOf = new LinkedHashMap<>();

    public Results(List<Row> rows) {
        this.rows = rows;
        this.refinements = Refinement.of(rows);
        this.keys = rows.get(0).combination.keys();
        refinements.forEach(series -> series.rows().forEach(row -> refinementOf.put(row, series)));
    }

    /** The results of each case, by its name. */
    Map<String, Results> byCase() {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.combination.caseName(),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), Results::new)));
    }

    List<Row> done() {
        return rows.stream().filter(Row::isDone).toList();
    }

    /** Finds the errors of the rows that have no exact solution. */
    public void compareWithFinest(Context context) {
        refinements.forEach(refinement -> refinement.compareWithFinest(context));
    }

    /** Writes the main figures, and in a second file all of them. */
    public void write(ResultFolder folder) throws IOException {
        List<String> main = new ArrayList<>(keyNames());
        main.addAll(List.of("points", "l2", RATE, "seconds", STATUS));
        if (any(Row.FALLBACKS)) {
            main.add(Row.FALLBACKS);
        }
        main.addAll(coefficients());
        folder.write(
                Study.RESULTS,
                Csv.table(
                        main,
                        rows.stream()
                                .map(row -> main.stream()
                                        .map(name -> name.equals("points") || name.equals(Row.FALLBACKS)
                                                ? Table.decimals(row.figure(name), 0)
                                                : value(row, name))
                                        .toList())
                                .toList()));
        List<String> all = List.copyOf(columnNames());
        folder.write(
                DETAILS,
                Csv.table(
                        all,
                        rows.stream()
                                .map(row -> all.stream()
                                        .map(name -> value(row, name))
                                        .toList())
                                .toList()));
    }

    /** The columns of each wall's lift, drag and moment, which the rows have if their case gives a free stream. */
    List<String> coefficients() {
        return columnNames().stream()
                .filter(name -> name.matches("(?s)coefficients\\..*\\.(lift|drag|moment)"))
                .toList();
    }

    /** Whether a count is above 0 in any row. */
    boolean any(String count) {
        return rows.stream().anyMatch(row -> row.figure(count) > 0);
    }

    /** The columns that tell the rows apart. */
    List<String> keyNames() {
        return rows.get(0).combination.caseName().isEmpty()
                ? keys
                : Stream.concat(Stream.of(CASE), keys.stream()).toList();
    }

    /** The columns of details.csv. Those of the summaries follow the study's own, and those of text come last. */
    Set<String> columnNames() {
        Set<String> names = new LinkedHashSet<>(keyNames());
        rows.forEach(row -> names.addAll(row.figureNames()));
        rows.forEach(row -> names.addAll(row.summaryNames()));
        names.add(RATE);
        rows.forEach(row -> names.addAll(row.wordNames()));
        names.remove(Row.STARTED_FROM);
        names.addAll(List.of(STATUS, WARNINGS));
        if (rows.stream().anyMatch(Row::isOfSweep)) {
            names.add(Row.STARTED_FROM);
        }
        return names;
    }

    /** A cell of details.csv: a text, or a number that is NaN if the row has none. */
    Object value(Row row, String column) {
        if (keys.contains(column)) {
            return row.combination.labels().get(keys.indexOf(column));
        }
        return switch (column) {
            case CASE -> row.combination.caseName();
            case STATUS -> row.status();
            case WARNINGS -> String.join(" ", row.warnings());
            case RATE -> rate(row, "l2");
            default -> row.wordNames().contains(column) ? row.word(column) : row.figure(column);
        };
    }

    /** The observed order of a figure, or NaN. */
    double rate(Row row, String figure) {
        Refinement series = refinementOf.get(row);
        return series == null ? Double.NaN : series.rate(row, figure);
    }
}
