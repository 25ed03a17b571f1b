package org.pointflux.study;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.output.file.Csv;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.output.report.Table;

/** The rows of a study as tables. */
public final class Results {
    public static final String DETAILS = "details.csv";

    final List<Row> rows;
    final List<Refinement> refinements;
    private final List<String> keys;

    public Results(List<Row> rows) {
        this.rows = rows;
        this.refinements = Refinement.of(rows);
        this.keys = rows.get(0).combination.keys();
    }

    /** Finds the errors of the rows that have no exact solution. */
    public void compareWithFinest(Context context) {
        refinements.forEach(refinement -> refinement.compareWithFinest(context));
    }

    /** Writes the main figures, and in a second file all of them. */
    public void write(ResultFolder folder) throws IOException {
        folder.write(
                Study.RESULTS,
                Csv.table(
                        joined(keys, List.of("points", "l2", "rate", "seconds", "status")),
                        rows.stream()
                                .map(row -> joined(
                                        row.combination.labels(),
                                        List.of(
                                                Table.decimals(row.figure("points"), 0),
                                                row.figure("l2"),
                                                rate(row),
                                                row.figure("seconds"),
                                                row.status())))
                                .toList()));
        List<String> names = rows.stream()
                .flatMap(row -> row.figureNames().stream())
                .distinct()
                .toList();
        folder.write(
                DETAILS,
                Csv.table(
                        joined(keys, names),
                        rows.stream()
                                .map(row -> Results.<Object>joined(
                                        row.combination.labels(),
                                        names.stream().map(row::figure).toList()))
                                .toList()));
    }

    /** The table for people. */
    public Table table() {
        Map<String, Function<Row, String>> columns = new LinkedHashMap<>();
        columns.put("points", row -> Table.decimals(row.figure("points"), 0));
        columns.put("spacing", row -> Table.digits(row.figure("spacing"), 3));
        List<String> axes = Csv.axes(3).stream()
                .filter(axis -> rows.stream().anyMatch(row -> row.figureNames().contains("l2_d" + axis)))
                .toList();
        if (axes.size() > 1) {
            axes.forEach(axis -> columns.put("L2 of d/d" + axis, row -> Table.digits(row.figure("l2_d" + axis), 4)));
        }
        columns.put("L2 error", row -> Table.digits(row.figure("l2"), 4));
        columns.put("order", row -> Table.decimals(rate(row), 2));
        columns.put("max error", row -> Table.digits(row.figure("linf"), 3));
        columns.put("seconds", row -> Table.digits(row.figure("seconds"), 3));
        if (!rows.stream().allMatch(Row::isOk)) {
            columns.put("status", Row::status);
        }
        return new Table(
                "Errors and observed orders",
                joined(keys, List.copyOf(columns.keySet())),
                rows.stream()
                        .map(row -> joined(
                                row.combination.labels(),
                                columns.values().stream()
                                        .map(column -> column.apply(row))
                                        .toList()))
                        .toList());
    }

    private double rate(Row row) {
        return refinements.stream()
                .filter(refinement -> refinement.rows().contains(row))
                .mapToDouble(refinement -> refinement.rate(row, "l2"))
                .findFirst()
                .orElse(Double.NaN);
    }

    private static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }
}
