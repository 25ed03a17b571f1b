package org.pointflux.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.casefile.plan.StudyFile;

/**
 * Finds misspelt columns. To know the columns before the runs, it takes one step of a row and asks for its summary,
 * so no list of them is kept here that could fall out of date.
 */
final class ColumnCheck {
    /** Columns that come of comparing rows, or that only some clouds of a case have. */
    private static final List<String> UNFORESEEABLE =
            List.of("l1", "l2", "linf", Results.RATE, "merged_points", "dropped_points", Row.STARTED_FROM);

    private ColumnCheck() {}

    /** Refuses a study that asks for a column which none of its rows will have. */
    static void beforeRuns(StudyFile study, List<Row> rows, Runs runs) {
        Set<String> known = new LinkedHashSet<>(new Results(rows).columnNames());
        known.addAll(UNFORESEEABLE);
        Set<List<String>> seen = new HashSet<>();
        rows.stream().filter(Row::isDone).forEach(row -> seen.add(kind(row)));
        Map<String, Space> latest = new HashMap<>();
        // A case of which no row fits might have had any column. Its own faults are then the news.
        boolean complete = new Results(rows)
                .byCase().values().stream()
                        .allMatch(one ->
                                one.rows.stream().anyMatch(row -> row.fault().isEmpty()));
        for (Row row : cheapestFirst(rows)) {
            if (!known.containsAll(study.wantedColumns()) && seen.add(kind(row))) {
                // A row of its own takes the faults, and the warnings that a case gives only once.
                Row probe = new Row(row.combination, runs);
                complete &= probe.attempt(() -> known.addAll(columns(probe.trial(), latest, runs)))
                        .isPresent();
            }
        }
        List<InputException> faults = unknown(study, known);
        if (complete && !faults.isEmpty()) {
            throw faults.get(0);
        }
    }

    /** A complaint about each column that the study asks for and that is not among some. */
    static List<InputException> unknown(StudyFile study, Set<String> known) {
        return study.wantedColumns().stream()
                .filter(name -> !known.contains(name))
                .map(name -> study.fault(name, Messages.unknown("column", name, known)))
                .toList();
    }

    /** The waiting rows, coarse ones first. One of each case goes ahead, since that mostly finds all that is wanted. */
    private static List<Row> cheapestFirst(List<Row> rows) {
        List<Row> waiting = rows.stream()
                .filter(Row::isWaiting)
                .sorted(Comparator.comparingDouble(
                        row -> row.trial().setup.space().estimatedPoints()))
                .toList();
        Map<String, Row> firsts = new LinkedHashMap<>();
        waiting.forEach(row -> firsts.putIfAbsent(row.combination.caseName(), row));
        return Stream.concat(firsts.values().stream(), waiting.stream()).toList();
    }

    private static List<String> columns(Trial trial, Map<String, Space> latest, Runs runs) {
        Supplier<Context> silent = () -> Context.of(runs.context().threads(), warning -> {});
        latest.keySet().retainAll(Set.of(trial.spaceText));
        Space space = latest.computeIfAbsent(trial.spaceText, text -> Space.build(trial, silent.get()));
        Measurement record = space.describe();
        trial.preview(space, silent.get(), record);
        List<String> names = new ArrayList<>(record.figures().keySet());
        names.addAll(record.summary().keySet());
        names.addAll(record.words().keySet());
        return names;
    }

    /** A value that is equal for rows that differ only in numbers, and so have the same columns. */
    private static List<String> kind(Row row) {
        List<String> kind = new ArrayList<>(List.of(row.combination.caseName()));
        row.combination.labels().stream()
                .filter(label -> Double.isNaN(Combination.number(label)))
                .forEach(kind::add);
        return kind;
    }
}
