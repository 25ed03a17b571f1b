package org.pointflux.casefile.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.casefile.reader.Assignment;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.PathNames;
import org.pointflux.casefile.reader.Schema;
import org.pointflux.casefile.reader.Section;
import org.pointflux.casefile.reader.Variation;

/** The keys of [study] that concern the study as a whole, and no single row: its cases, and what its report adds. */
public final class StudyFile {
    private static final Option<List<String>> CASES = Option.texts(
                    "cases", "Case files, relative to this one, that each get the same variations.")
            .optional();

    private static final Option<List<String>> COLUMNS = Option.texts(
                    "columns", "Columns of details.csv to add to the main table.")
            .optional();

    private static final Option<String> X = Option.text("x", "The column along the horizontal axis.");
    private static final Option<String> Y = Option.text("y", "The column along the vertical axis.");

    private static final Option<String> LOG = Option.choice(
            "log",
            "The logarithmic axes; by default those of errors, spacings and costs.",
            "auto",
            "none",
            "x",
            "y",
            "xy");

    private static final Option<Double> REFERENCE = Option.number(
                    "reference", "A value of y to draw as a line, such as the exact one.")
            .optional();

    private static final Option<List<Settings>> PLOTS = Option.tables(
                    "plots",
                    "Columns of details.csv to plot, each pair as [x, y] or a table.",
                    List.of(X, Y, LOG, REFERENCE))
            .optional();

    private static final Option<Boolean> WARM_START = Option.flag(
                    "warm-start",
                    "Whether steady rows start from finished neighbours; by default they do, unless methods or costs are compared.")
            .optional();

    static final List<Option<?>> KEYS = List.of(CASES, COLUMNS, PLOTS, WARM_START);

    /**
     * One column against another.
     *
     * @param log "auto", "none", or the letters of the logarithmic axes
     */
    public record Plot(String x, String y, String log, Optional<Double> reference) {}

    private final CaseFile file;
    private final Section section;
    private final Settings settings;
    private final Schema schema;
    private final List<Assignment> overrides;
    private final Map<String, CaseFile> cases = new LinkedHashMap<>();

    /** Reads a file and the cases that it lists, with the overrides of the command line. */
    public StudyFile(CaseFile given, List<Assignment> overrides, Schema schema, Consumer<String> warnings) {
        this.schema = schema;
        this.overrides = overrides;
        List<Assignment> ofStudy =
                overrides.stream().filter(StudyFile::isOfStudy).toList();
        CaseFile own = given.with(ofStudy, schema);
        CaseReader reader = new CaseReader(own, schema);
        section = reader.root().section("study");
        settings = reader.readSome(section, KEYS);
        if (settings.find(CASES).isEmpty()) {
            file = given.with(overrides, schema);
            cases.put("", file);
            return;
        }
        file = own;
        boolean isCase = hasDomain(reader.root());
        List<Assignment> shared = forOneRow(own, schema).assignments().stream()
                .filter(assignment -> !isCase || isOfStudy(assignment))
                .toList();
        List<Assignment> ofCases =
                overrides.stream().filter(override -> !isOfStudy(override)).toList();
        Map<String, Path> paths = section.locate(CASES.name(), () -> paths(settings.get(CASES)));
        paths.forEach((name, path) -> cases.put(
                name,
                forOneRow(read(path), schema).within(file).with(shared, schema).with(ofCases, schema)));
        if (isCase && paths.values().stream().map(StudyFile::whole).noneMatch(whole(file.path())::equals)) {
            warnings.accept(
                    file.path() + " holds a case of its own, which is not run, since study.cases does not list it.");
        }
    }

    /** A case without the lists of values in [study], and without the keys that are read here. */
    public static CaseFile forOneRow(CaseFile file, Schema schema) {
        List<Assignment> removals = KEYS.stream()
                .map(option -> new Assignment("study." + option.name(), "", "the study"))
                .toList();
        return file.withVariations(List.of(), schema).with(removals, schema);
    }

    public Path path() {
        return file.path();
    }

    /** A file that repeats the study. What the command line set in listed cases stands there as a list of one value. */
    public CaseFile asRun(List<Variation> variations) {
        Stream<Variation> set = overrides.stream()
                .filter(override -> settings.find(CASES).isPresent() && !isOfStudy(override))
                .map(override -> new Variation(override.key(), List.of(override)));
        return file.withVariations(Stream.concat(set, variations.stream()).toList(), schema);
    }

    /** The cases by their names. If the file lists none, it is the only case, and has the empty name. */
    public Map<String, CaseFile> cases() {
        return cases;
    }

    /** Whether steady rows are to start from their neighbours, if the file says. */
    public Optional<Boolean> warmStart() {
        return settings.find(WARM_START);
    }

    public List<String> columns() {
        return settings.find(COLUMNS).orElse(List.of());
    }

    public List<Plot> plots() {
        return settings.find(PLOTS).orElse(List.of()).stream()
                .map(plot -> new Plot(plot.get(X), plot.get(Y), plot.get(LOG), plot.find(REFERENCE)))
                .distinct()
                .toList();
    }

    /** The columns that the file asks for, in tables or in plots. */
    public List<String> wantedColumns() {
        return Stream.concat(columns().stream(), plots().stream().flatMap(plot -> Stream.of(plot.x, plot.y)))
                .distinct()
                .toList();
    }

    /** An error at the line that asks for a column. */
    public InputException fault(String column, String message) {
        return section.fault((columns().contains(column) ? COLUMNS : PLOTS).name(), message);
    }

    /** The variations of the command line, and those of the file whose keys the command line neither sets nor varies. */
    public List<Variation> variations(List<Variation> given) {
        Map<String, Variation> all = new LinkedHashMap<>();
        file.variations(schema).forEach(variation -> all.put(variation.key(), variation));
        Stream.concat(overrides.stream().map(Assignment::key), given.stream().map(Variation::key))
                .forEach(key -> all.keySet().removeIf(other -> (key + ".").startsWith(other + ".")));
        for (Variation variation : given) {
            if (KEYS.stream().anyMatch(option -> variation.key().equals("study." + option.name()))) {
                throw new InputException(
                        "--vary " + variation.key() + ": this key holds for the whole study. Give it with --set.");
            }
            if (all.put(variation.key(), variation) != null) {
                throw new InputException("--vary " + variation.key() + " is given twice. List all its values in one.");
            }
        }
        return List.copyOf(all.values());
    }

    /** Names each case after its file, or after its path as written if two files have one name. */
    private Map<String, Path> paths(List<String> listed) {
        if (listed.isEmpty()) {
            throw new InputException("cases is empty; list one case file or more.");
        }
        List<String> stems = listed.stream()
                .map(text -> text.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?i)(?<=.)\\.toml$", ""))
                .toList();
        Map<String, Path> paths = new LinkedHashMap<>();
        List<Path> seen = new ArrayList<>();
        for (int k = 0; k < listed.size(); k++) {
            Path path = file.path().resolveSibling(PathNames.parse(listed.get(k)));
            if (!Files.isRegularFile(path)) {
                throw new InputException(
                        "the case \"" + listed.get(k) + "\" is not a file; it was looked for at " + whole(path) + ".");
            }
            if (seen.contains(whole(path))) {
                throw new InputException("cases lists \"" + listed.get(k) + "\" twice.");
            }
            seen.add(whole(path));
            String stem = stems.get(k);
            paths.put(stems.indexOf(stem) == stems.lastIndexOf(stem) ? stem : listed.get(k), path);
        }
        return paths;
    }

    private CaseFile read(Path path) {
        CaseFile listed = CaseFile.read(path);
        if (!hasDomain(new CaseReader(listed, schema).root())) {
            throw section.fault(
                    CASES.name(), path + " is no case, since it has no [[shape]]. Studies cannot be nested.");
        }
        return listed;
    }

    /** Whether a file has shapes, or a cloud that may bring its own boundary. */
    private static boolean hasDomain(Section root) {
        return root.has("shape") || root.section("cloud").has("path");
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private static boolean isOfStudy(Assignment assignment) {
        return (assignment.key() + ".").startsWith("study.");
    }
}
