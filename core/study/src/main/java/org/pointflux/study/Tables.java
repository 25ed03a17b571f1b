package org.pointflux.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.casefile.plan.StudyFile;
import org.pointflux.output.file.Csv;
import org.pointflux.output.report.Table;
import org.pointflux.output.run.RunWarnings;

/** The tables for people. A column that would be empty is left out. */
public final class Tables {
    private static final String FALLBACKS_NOTE =
            "Fallbacks: how often first-order LLF took over at a point for a stage,"
                    + " to keep its state admissible. A row that has some is not the work of its own flux and order alone.";

    private static final String REDONE_NOTE =
            "Redone steps: how often a step was begun again with a shorter length. They count toward the seconds.";

    private static final String START_NOTE = "Start: the rows whose solutions a row started from. Its seconds leave out"
            + " theirs; to compare costs, set study.warm-start = false.";

    /** The columns of details.csv that the main table has in any case. */
    private static final Set<String> MAIN = Set.of(
            "points",
            "spacing",
            "l1",
            "l2",
            "linf",
            "error.l1",
            "error.l2",
            "error.linf",
            Results.RATE,
            "seconds",
            Row.FALLBACKS,
            Row.REDONE_STEPS,
            Row.KERNEL,
            Row.STARTED_FROM,
            "status",
            "warnings",
            Results.CASE);

    private static final String BY_VARIABLE = "error.by_variable.";
    private static final int MOST_MEASURED = 24;

    /** The main table has room for the lift, drag and moment of three walls. */
    private static final int MOST_COEFFICIENTS = 9;

    private final Results results;
    private final String caseName;

    /** The tables of one case, whose name is then in their captions; or of all cases. */
    public Tables(Results results) {
        this.results = results;
        Set<String> names = results.byCase().keySet();
        caseName = names.size() == 1 ? names.iterator().next() : "";
    }

    /** Errors, costs, all that went wrong, and the columns that a study lists, or plots and has in no other table. */
    public Table main(StudyFile study) {
        Map<String, Function<Row, String>> columns = new LinkedHashMap<>();
        columns.put("points", row -> Table.decimals(row.figure("points"), 0));
        columns.put("spacing", row -> Table.digits(row.figure("spacing"), 3));
        List<String> axes = Csv.axes(3).stream()
                .filter(axis -> results.columnNames().contains("l2_d" + axis))
                .toList();
        if (axes.size() > 1) {
            axes.forEach(axis -> columns.put("L2 of d/d" + axis, row -> Table.digits(row.figure("l2_d" + axis), 4)));
        }
        columns.put("L2 error", row -> Table.digits(row.figure("l2"), 4));
        columns.put("order", row -> Table.decimals(results.rate(row, "l2"), 2));
        columns.put("L1 error", row -> Table.digits(row.figure("l1"), 4));
        columns.put("L1 order", row -> Table.decimals(results.rate(row, "l1"), 2));
        columns.put("max error", row -> Table.digits(row.figure("linf"), 3));
        study.wantedColumns().stream()
                .filter(name -> study.columns().contains(name) || !name.matches(BY_VARIABLE + ".*\\.l[12]"))
                .filter(name -> !MAIN.contains(name) && !results.keys.contains(name))
                .forEach(name -> columns.put(name, row -> cell(row, name)));
        results.coefficients().stream()
                .limit(MOST_COEFFICIENTS)
                .forEach(name -> columns.put(name, row -> cell(row, name)));
        columns.put("seconds", row -> Table.digits(row.figure("seconds"), 3));
        List<String> explanations = new ArrayList<>();
        if (results.any(Row.FALLBACKS)) {
            columns.put("fallbacks", row -> Table.decimals(row.figure(Row.FALLBACKS), 0));
            explanations.add(FALLBACKS_NOTE);
        }
        if (results.any(Row.REDONE_STEPS)) {
            columns.put("redone steps", row -> Table.decimals(row.figure(Row.REDONE_STEPS), 0));
            explanations.add(REDONE_NOTE);
        }
        Notes notes = new Notes();
        columns.put("kernel", row -> notes.cite(row.word(Row.KERNEL), row.kernelNotes()));
        if (results.rows.stream()
                .anyMatch(row -> row.isSuspect() || !remarks(row).isEmpty())) {
            columns.put("status", row -> notes.cite(row.briefStatus(), remarks(row)));
        }
        if (results.rows.stream().anyMatch(Row::isOfSweep)) {
            columns.put("start", row -> row.word(Row.STARTED_FROM));
            explanations.add(START_NOTE);
        }
        Table table = table("Errors and costs", results.rows, columns);
        explanations.addAll(notes.lines());
        return new Table(table.caption(), table.header(), table.rows(), table.keys(), explanations, table.flagged());
    }

    /** The errors of each variable, if there is an exact solution and more than one variable. */
    Optional<Table> byVariable() {
        Map<String, Function<Row, String>> columns = new LinkedHashMap<>();
        for (String norm : List.of("1", "2")) {
            results.columnNames().stream()
                    .filter(name -> name.startsWith(BY_VARIABLE) && name.endsWith(".l" + norm))
                    .forEach(name -> columns.put(
                            "L" + norm + " " + name.substring(BY_VARIABLE.length(), name.lastIndexOf('.')),
                            row -> Table.digits(row.figure(name), 4)));
        }
        return Optional.of(columns)
                .filter(some -> some.size() > 2)
                .map(some -> marked("Errors of each variable", some));
    }

    /** What the case asks to measure, if anything, and if it is not too much for a table. */
    Optional<Table> measured() {
        Map<String, Function<Row, String>> columns = new LinkedHashMap<>();
        results.columnNames().stream()
                .filter(name -> name.matches("(?s)(coefficients|integrals|probes)\\..*"))
                .filter(name -> !splitsDragWithoutFriction(name))
                .limit(MOST_MEASURED)
                .forEach(name -> columns.put(name.substring(name.indexOf('.') + 1), row -> cell(row, name)));
        return Optional.of(columns).filter(some -> !some.isEmpty()).map(some -> marked("At the end", some));
    }

    /** Whether a column is a part of a wall's drag that has no friction in any row, and so tells nothing. */
    private boolean splitsDragWithoutFriction(String name) {
        String friction = name.replaceFirst("pressure_drag$", "friction_drag");
        return friction.matches("(?s)coefficients\\..*\\.friction_drag")
                && results.rows.stream().noneMatch(row -> Math.abs(row.figure(friction)) > 0);
    }

    Optional<Table> fittedOrders() {
        RowLabels labels = new RowLabels(results);
        List<List<String>> fits = results.refinements.stream()
                .filter(series -> Double.isFinite(series.fittedOrder("l2")))
                .map(series -> List.of(
                        labels.of(series).isEmpty() ? "all runs" : labels.of(series),
                        Table.decimals(series.fittedOrder("l2"), 2),
                        Table.decimals(series.fittedOrder("l1"), 2)))
                .toList();
        return Optional.of(fits)
                .filter(some -> !some.isEmpty())
                .map(some -> new Table(
                        caption("Orders by least squares over all spacings"), List.of("series", "L2", "L1"), some));
    }

    /** A line for each combination of the keys, and a column for each case. */
    Table overview(List<String> further) {
        List<Results> cases = List.copyOf(results.byCase().values());
        List<String> header = new ArrayList<>(results.keys);
        List<List<String>> lines = cases.get(0).rows.stream()
                .<List<String>>map(row -> new ArrayList<>(row.combination.labels()))
                .toList();
        for (Results one : cases) {
            String figure = Stream.concat(
                            Stream.of("error.l2"),
                            Stream.concat(further.stream().filter(name -> !MAIN.contains(name)), Stream.of("l2")))
                    .filter(name -> one.rows.stream().anyMatch(row -> Double.isFinite(row.figure(name))))
                    .findFirst()
                    .orElse("seconds");
            header.add(one.rows.get(0).combination.caseName() + ": "
                    + (figure.matches("(error\\.)?l2") ? "L2 error" : figure));
            for (int k = 0; k < lines.size(); k++) {
                Row row = one.rows.get(k);
                lines.get(k)
                        .add(
                                row.isDone()
                                        ? (RowLabels.caveat(List.of(row)) + " " + Table.digits(row.figure(figure), 4))
                                                .strip()
                                        : "(" + row.briefStatus() + ")");
            }
        }
        return new Table("All cases", header, lines, results.keys.size());
    }

    /** A table of the finished rows, which says again which of them had fallbacks. */
    private Table marked(String caption, Map<String, Function<Row, String>> columns) {
        Map<String, Function<Row, String>> all = new LinkedHashMap<>(columns);
        all.put(" ", row -> RowLabels.caveat(List.of(row)).strip());
        return table(caption, results.done(), all);
    }

    private Table table(String caption, List<Row> rows, Map<String, Function<Row, String>> columns) {
        List<String> keys = caseName.isEmpty() ? results.keyNames() : results.keys;
        List<List<String>> cells = rows.stream()
                .map(row -> Stream.concat(
                                keys.stream().map(key -> results.value(row, key).toString()),
                                columns.values().stream().map(column -> column.apply(row)))
                        .toList())
                .toList();
        List<String> header =
                Stream.concat(keys.stream(), columns.keySet().stream()).toList();
        List<Integer> filled = IntStream.range(0, header.size())
                .filter(k -> k < keys.size()
                        || cells.stream().anyMatch(line -> !line.get(k).isEmpty()))
                .boxed()
                .toList();
        return new Table(
                caption(caption),
                filled.stream().map(header::get).toList(),
                cells.stream()
                        .map(line -> filled.stream().map(line::get).toList())
                        .toList(),
                keys.size(),
                List.of(),
                IntStream.range(0, rows.size())
                        .filter(k -> rows.get(k).isSuspect())
                        .boxed()
                        .collect(Collectors.toSet()));
    }

    private String caption(String text) {
        return caseName.isEmpty() ? text : text + " (" + caseName + ")";
    }

    private String cell(Row row, String column) {
        Object value = results.value(row, column);
        if (!(value instanceof Double number)) {
            return value.toString();
        }
        boolean isCount = results.rows.stream()
                .mapToDouble(other -> other.figure(column))
                .allMatch(figure -> Double.isNaN(figure) || (figure == Math.rint(figure) && Math.abs(figure) < 1e9));
        return isCount ? Table.decimals(number, 0) : Table.digits(number, 6);
    }

    /** Why a row is not ok, and its warnings, but for those that have a column of their own. */
    private static List<String> remarks(Row row) {
        return Stream.concat(
                        Stream.of(row.status()).filter(status -> !row.isOk()),
                        row.warnings().stream().filter(warning -> !RunWarnings.isOfFallbacks(warning)))
                .toList();
    }
}
