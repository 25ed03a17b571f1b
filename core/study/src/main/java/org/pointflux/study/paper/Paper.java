package org.pointflux.study.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pointflux.api.InputException;
import org.pointflux.casefile.reader.Assignment;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.output.file.Csv;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.study.Combination;
import org.pointflux.study.Row;
import org.pointflux.study.Runs;
import org.pointflux.study.Study;

/** Runs the paper's experiments on some of its grids. */
public final class Paper {
    static final String EXPLOSION = "explosion-holes.toml";
    /** The explosion costs eight times as much on each further grid, and has no published figure to meet. */
    private static final int FINEST_EXPLOSION = 3;

    private static final int GRIDS = 5;

    /** A figure of the paper, as printed; it is empty if the paper only describes the outcome. */
    record Entry(Experiment experiment, int grid, String published, Combination combination) {}

    final List<Entry> entries = new ArrayList<>();
    final List<Combination> explosions;
    final int explosionGrid;
    final Runs runs;
    private final List<Assignment> overrides;
    private final Map<String, CaseFile> cases = new TreeMap<>();
    private final Map<Combination, Row> rows = new HashMap<>();
    private final Study study;

    public Paper(List<Integer> grids, List<Assignment> overrides, Runs runs) {
        if (grids.isEmpty() || grids.stream().anyMatch(grid -> grid < 1 || grid > GRIDS)) {
            throw new InputException(
                    "--grids takes numbers from 1 to " + GRIDS + ", such as 1,2,3; it was given " + grids + ".");
        }
        this.runs = runs;
        this.overrides = overrides;
        for (String table : List.of("published.csv", "unpublished.csv")) {
            for (NamedCsvRecord row : CsvReader.builder().ofNamedCsvRecord(resource(table))) {
                Experiment experiment = new Experiment(
                        row.getField(0), row.getField(1), row.getField(2), row.getField(3), row.getField(4));
                int grid = Integer.parseInt(row.getField(5));
                if (grids.contains(grid)) {
                    Combination combination =
                            new Combination(caseFile(experiment.caseName()), assignments(experiment.settings(grid)));
                    entries.add(new Entry(experiment, grid, row.getField(6), combination));
                }
            }
        }
        explosionGrid = Math.min(FINEST_EXPLOSION, Collections.max(grids));
        CaseFile explosion =
                caseFile(EXPLOSION).with(assignments(List.of("cloud.refine=" + (explosionGrid - 1))), runs.schema());
        explosions = Combination.all(explosion, explosion.variations(runs.schema()));
        study = new Study(
                Stream.concat(entries.stream().map(Entry::combination), explosions.stream())
                        .toList(),
                runs);
        study.rows().forEach(row -> rows.put(row.combination(), row));
    }

    /** Measures what the folder does not hold yet. */
    public void run(ResultFolder folder, boolean fresh) throws IOException {
        study.run(
                folder,
                fresh,
                () -> folder.write(
                        Study.RESULTS,
                        Csv.table(
                                List.of(
                                        "experiment",
                                        "domain",
                                        "adjacency",
                                        "norm",
                                        "variant",
                                        "grid",
                                        "published",
                                        "computed"),
                                published()
                                        .map(entry -> Stream.concat(
                                                        entry.experiment().cells().stream(),
                                                        Stream.of(entry.grid(), entry.published(), computed(entry)))
                                                .toList())
                                        .toList())));
        for (String name : cases.keySet()) {
            folder.write("cases/" + name, resource(name));
        }
    }

    public boolean isComplete() {
        return study.rows().stream().allMatch(Row::isDone);
    }

    Stream<Entry> published() {
        return entries.stream().filter(entry -> !entry.published().isEmpty());
    }

    Row row(Combination combination) {
        return Objects.requireNonNull(rows.get(combination));
    }

    double computed(Entry entry) {
        return row(entry.combination()).figure(entry.experiment().figure());
    }

    CaseFile caseFile(String name) {
        return cases.computeIfAbsent(
                name, key -> CaseFile.of(Path.of(name), resource(name)).with(overrides, runs.schema()));
    }

    static List<Assignment> assignments(List<String> settings) {
        return settings.stream().map(text -> Assignment.parse("--set", text)).toList();
    }

    static String resource(String name) {
        try {
            return Resources.toString(
                    Objects.requireNonNull(Study.class.getResource("examples/paper/" + name), name), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
