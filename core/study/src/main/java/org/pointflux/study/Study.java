package org.pointflux.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.SimulationException;
import org.pointflux.api.space.Ranks;
import org.pointflux.casefile.plan.StudyFile;
import org.pointflux.casefile.reader.Digests;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.output.report.Durations;

/**
 * Measures combinations. Those with the same operators are done together, coarse clouds first. Each finished row is
 * kept in a file named after all that it depends on, so a later study finds it only if it is still true. Under MPI the
 * ranks take the rows in turn, and each solves its own by itself.
 */
public final class Study {
    public static final String RESULTS = "results.csv";
    private static final String RECORDS = "rows/";

    private final List<Row> rows;
    private final Runs runs;

    /** Takes the notes and warnings for the user. */
    private final Context user;

    private final Set<String> notes = ConcurrentHashMap.newKeySet();

    private final Map<Path, String> digests = new HashMap<>();

    /** The warnings of a rank other than the root, which are sent to the root to be printed at the end. */
    private final List<String> heldWarnings = Collections.synchronizedList(new ArrayList<>());

    private Optional<StudyFile> asking = Optional.empty();

    /** Called whenever rows have changed. */
    public interface Listener {
        void changed() throws IOException;
    }

    /** Checks every combination, and refuses the study if none fits. */
    public Study(List<Combination> combinations, Runs runs) {
        this.rows = combinations.stream()
                .map(combination -> new Row(combination, runs))
                .toList();
        this.runs = runs;
        this.user = runs.context();
        if (rows.stream().noneMatch(Row::isWaiting)
                && rows.get(0).fault().orElseThrow() instanceof RuntimeException fault) {
            throw fault;
        }
    }

    /** The rows, in the order of their combinations. */
    public List<Row> rows() {
        return rows;
    }

    /** Makes {@link #run} check the columns that a file asks for, before it changes the folder. */
    public void expectColumnsOf(StudyFile file) {
        asking = Optional.of(file);
    }

    /** Measures the rows that the folder does not hold yet, or all of them if they are to be fresh. */
    public void run(ResultFolder folder, boolean fresh, Listener listener) throws IOException {
        Sweep sweep = new Sweep(rows, asking);
        rows.stream().filter(row -> !fresh && row.isWaiting()).forEach(row -> restore(row, sweep, folder));
        asking.ifPresent(file -> ColumnCheck.beforeRuns(file, rows, runs));
        folder.clear(name -> !fresh && name.startsWith(RECORDS));
        folder.ranks().barrier();
        long kept = rows.stream().filter(Row::isDone).count();
        if (kept > 0) {
            user.note(
                    kept + " of " + rows.size() + " rows are already in " + folder + "; --fresh would run them again.");
        }
        rows.stream().filter(row -> row.fault().isPresent()).forEach(this::announce);
        listener.changed();
        List<List<Row>> groups = new ArrayList<>(rows.stream()
                .filter(Row::isWaiting)
                .collect(Collectors.groupingBy(row -> row.trial().spaceText, LinkedHashMap::new, Collectors.toList()))
                .values());
        groups.sort(Comparator.comparingDouble(
                group -> group.get(0).trial().setup.space().estimatedPoints()));
        List<Row> waiting = groups.stream().flatMap(List::stream).toList();
        // Rows that come to the same case share a file, so they must share a rank.
        List<String> names = waiting.stream().map(this::recordName).toList();
        folder.claimTogether(names);
        Ranks ranks = folder.ranks();
        List<Row> own = IntStream.range(0, waiting.size())
                .filter(k -> names.indexOf(names.get(k)) % ranks.size() == ranks.rank())
                .mapToObj(waiting::get)
                .toList();
        for (List<Row> group : groups) {
            if (!Collections.disjoint(group, own)) {
                measure(group.stream().filter(own::contains).toList(), sweep, folder, listener);
            }
        }
        collect(own, sweep, folder);
    }

    /** Learns what came of the other ranks' rows: the results from their files, and the faults from them. */
    private void collect(List<Row> own, Sweep sweep, ResultFolder folder) {
        List<String> reports = folder.ranks()
                .gather(own.stream()
                        .flatMap(row -> row.fault().stream()
                                .flatMap(fault -> Stream.of(
                                        "" + rows.indexOf(row),
                                        "" + (fault instanceof InputException),
                                        runs.describe(fault))))
                        .toList());
        folder.ranks().gather(heldWarnings).forEach(user::warn);
        List<Row> others = rows.stream().filter(Row::isWaiting).toList();
        if (!others.isEmpty()) {
            // A network file system remembers that a file was missing, until its folder is read again.
            folder.path(recordName(others.get(0))).resolveSibling("").toFile().list();
        }
        for (Row row : others) {
            IntStream.range(0, reports.size() / 3)
                    .filter(k -> reports.get(3 * k).equals("" + rows.indexOf(row)))
                    .forEach(k -> row.fail(
                            Boolean.parseBoolean(reports.get(3 * k + 1))
                                    ? new InputException(reports.get(3 * k + 2))
                                    : new SimulationException(reports.get(3 * k + 2))));
            restore(row, sweep, folder);
            if (row.isWaiting()) {
                row.fail(new SimulationException(
                        "another rank finished it, but its file cannot be read here. Run the study again."));
            }
            announce(row);
        }
    }

    private void restore(Row row, Sweep sweep, ResultFolder folder) {
        Path path = folder.path(recordName(row));
        try {
            if (Files.exists(path)) {
                Measurement record = Measurement.read(path);
                // A study that wants cold starts has no use for the cost of a warm one.
                if (sweep.includes(row) || !record.words().containsKey(Row.STARTED_FROM)) {
                    row.finish(record, path);
                }
            }
        } catch (IOException e) {
            user.warn(path + " cannot be used, because " + e.getMessage() + ". Its row runs again.");
        }
    }

    private void measure(List<Row> group, Sweep sweep, ResultFolder folder, Listener listener) throws IOException {
        Consumer<String> toUser = folder.isRoot() ? user::warn : heldWarnings::add;
        Set<String> ofSpace = Collections.synchronizedSet(new LinkedHashSet<>());
        Row first = group.get(0);
        Optional<Space> built = first.attempt(() -> first.trial().build(listening(ofSpace, toUser, folder)));
        for (Row row : group) {
            Optional<Measurement> record = built.flatMap(space -> row.attempt(() -> {
                Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>(ofSpace));
                Measurement figures = space.describe();
                Context context =
                        listening(warnings, warning -> toUser.accept(row.combination + ": " + warning), folder);
                if (sweep.includes(row) && row.trial() instanceof SolutionTrial trial) {
                    trial.measureIn(sweep, row, space, context, figures);
                } else {
                    row.trial().measure(space, context, figures);
                }
                figures.put(Row.WARNINGS, List.copyOf(warnings));
                return figures;
            }));
            if (record.isPresent()) {
                folder.writeClaimed(recordName(row), record.get().content());
                row.finish(record.get(), folder.path(recordName(row)));
            } else if (built.isEmpty()) {
                first.fault().ifPresent(row::fail);
            }
            announce(row);
            listener.changed();
        }
    }

    /** A new context that keeps its warnings, and passes each on once, however often a rehearsal repeats it. A note is passed on once in the whole study. */
    private Context listening(Set<String> heard, Consumer<String> toUser, ResultFolder folder) {
        return Context.of(
                user.threads(),
                warning -> {
                    if (heard.add(warning)) {
                        toUser.accept(warning);
                    }
                },
                note -> {
                    if (folder.isRoot() && notes.add(note)) {
                        user.note(note);
                    }
                });
    }

    private void announce(Row row) {
        String head = "[" + rows.stream().filter(other -> !other.isWaiting()).count() + "/" + rows.size() + "] "
                + row.combination + ": ";
        if (row.isDone()) {
            user.note(head
                    + (Double.isNaN(row.figure("l2")) ? "done" : "L2 error " + Messages.number(row.figure("l2"), 4))
                    + " in " + Durations.format(row.figure("seconds"))
                    + (row.isOfSweep() ? "; start: " + row.word(Row.STARTED_FROM) : ""));
        }
        if (!row.isOk()) {
            user.warn(row.combination + ": " + row.status());
        }
    }

    private String recordName(Row row) {
        List<String> files = row.trial().files().stream()
                .map(file -> digests.computeIfAbsent(file, Digests::of))
                .toList();
        return RECORDS
                + Digests.of(Measurement.HEADING
                        + runs.version()
                        + files
                        + row.trial().resolved.components()
                        + row.caseText())
                + ".row";
    }
}
