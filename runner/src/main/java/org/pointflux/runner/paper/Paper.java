package org.pointflux.runner.paper;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.output.Csv;
import org.pointflux.runner.casefile.Assignment;
import org.pointflux.runner.casefile.CaseFile;
import org.pointflux.runner.casefile.Variation;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.files.Folder;
import org.pointflux.runner.files.Resources;
import org.pointflux.runner.study.Combination;
import org.pointflux.runner.study.Row;
import org.pointflux.runner.study.Study;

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
    final Catalog catalog;
    private final List<Assignment> overrides;
    private final Map<String, CaseFile> cases = new TreeMap<>();
    private final Map<Combination, Row> rows = new HashMap<>();
    private final Study study;

    public Paper(
            List<Integer> grids,
            List<Assignment> overrides,
            Catalog catalog,
            Supplier<Context> contexts,
            Console console) {
        if (grids.isEmpty() || grids.stream().anyMatch(grid -> grid < 1 || grid > GRIDS)) {
            throw new InputException(
                    "--grids takes numbers from 1 to " + GRIDS + ", such as 1,2,3; it was given " + grids + ".");
        }
        this.catalog = catalog;
        this.overrides = overrides;
        Stream.of("published.csv", "unpublished.csv")
                .flatMap(table -> resource(table).lines().skip(1))
                .map(line -> line.split(",", -1))
                .forEach(cells -> {
                    Experiment experiment = new Experiment(cells[0], cells[1], cells[2], cells[3], cells[4]);
                    int grid = Integer.parseInt(cells[5]);
                    if (grids.contains(grid)) {
                        entries.add(new Entry(
                                experiment,
                                grid,
                                cells[6],
                                new Combination(
                                        caseFile(experiment.caseName()), assignments(experiment.settings(grid)))));
                    }
                });
        explosionGrid = Math.min(FINEST_EXPLOSION, Collections.max(grids));
        CaseFile explosion =
                caseFile(EXPLOSION).with(assignments(List.of("cloud.refine=" + (explosionGrid - 1))), catalog);
        explosions =
                Combination.all(explosion, Variation.extract(explosion.tree().section("study")));
        study = new Study(
                Stream.concat(entries.stream().map(Entry::combination), explosions.stream())
                        .toList(),
                catalog,
                contexts,
                console);
        study.rows().forEach(row -> rows.put(row.combination(), row));
    }

    /** Measures what the folder does not hold yet. */
    public void run(Folder folder, boolean fresh) throws IOException {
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
                name, key -> CaseFile.of(Path.of(name), resource(name)).with(overrides, catalog));
    }

    static List<Assignment> assignments(List<String> settings) {
        return settings.stream().map(text -> Assignment.parse("--set", text)).toList();
    }

    static String resource(String name) {
        return Resources.text("examples/paper/" + name);
    }
}
