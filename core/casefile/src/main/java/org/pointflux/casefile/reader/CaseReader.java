package org.pointflux.casefile.reader;

import com.google.common.base.Suppliers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Catalog;
import org.pointflux.api.Component;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.ScalarFunction;
import org.pointflux.api.Settings;
import org.pointflux.api.run.Formula;
import org.pointflux.api.space.Domain;
import org.pointflux.casefile.expression.Formulas;
import org.pointflux.casefile.expression.Scope;
import org.pointflux.casefile.expression.Value;
import org.pointflux.casefile.table.CloudSpacing;
import org.pointflux.casefile.table.PolygonFile;
import org.pointflux.casefile.table.RasterField;
import org.pointflux.casefile.table.TableFile;
import org.pointflux.casefile.table.TableWarnings;
import org.pointflux.input.path.FilePattern;
import org.pointflux.kernel.place.PlaceFunction;

/**
 * Reads sections against declared options. It leaves the tree as the user wrote it, and notes the defaults that it
 * chooses under the {@link Part} that is being read. Readers that are made from one another share those notes.
 */
public final class CaseReader {
    private static final String TYPE = "type";

    private final CaseFile file;
    private final Section root;
    private final Schema schema;
    private final Map<Part, Resolution> resolutions;
    private final TableWarnings warnings;
    private final FileAlignment alignment;
    private final CloudSpacing spacing;
    private final Scope scope;
    private final Optional<Domain> domain;

    /** The part that is being read, if that is not the one that each section belongs to. */
    private final Optional<Part> part;

    /** A component with its settings. */
    public record Choice<P extends Component>(P provider, Settings settings, Section section) {
        /** Makes the working object, and names the section's line if that fails. */
        public <T> T create(BiFunction<P, Settings, T> factory) {
            return section.locate(TYPE, () -> factory.apply(provider, settings));
        }
    }

    public CaseReader(CaseFile file, Schema schema) {
        this.file = file;
        this.root = file.tree();
        this.schema = schema;
        this.resolutions = new EnumMap<>(Part.class);
        this.warnings = new TableWarnings();
        this.alignment = new FileAlignment(warnings);
        this.spacing = new CloudSpacing();
        this.scope = definitions(root.section("define"));
        this.domain = Optional.empty();
        this.part = Optional.empty();
    }

    private CaseReader(CaseReader other, Scope scope, Optional<Domain> domain, Optional<Part> part) {
        this.file = other.file;
        this.root = other.root;
        this.schema = other.schema;
        this.resolutions = other.resolutions;
        this.warnings = other.warnings;
        this.alignment = other.alignment;
        // Each reader that is placed in a domain has its own spacing, so the one that reads [cloud] never has any.
        this.spacing = domain.equals(other.domain) ? other.spacing : new CloudSpacing();
        this.scope = scope;
        this.domain = domain;
        this.part = part;
    }

    /** This reader, with one more function of place for its expressions. */
    public CaseReader with(String name, Field field) {
        return new CaseReader(this, scope.with(name, field), domain, part);
    }

    /** This reader, with a variable of the state for its expressions. */
    public CaseReader withState(String name, Field field) {
        return new CaseReader(this, scope.withState(name, field), domain, part);
    }

    /** This reader, with the variables of a solution for {@link #formula}. */
    public CaseReader withVariables(Map<String, Supplier<Formula>> variables) {
        return new CaseReader(this, scope.withVariables(variables), domain, part);
    }

    /** Reads a key that holds an expression in those variables, or else a number or a file. */
    public Formula formula(Section section, String key) {
        if (section.find(key).orElseThrow() instanceof String expression) {
            Set<String> used = new LinkedHashSet<>();
            Formula formula = section.locate(key, () -> scope.formula(expression, used));
            noteDefinitions(used, resolution(section));
            return formula;
        }
        Option<Field> option = Option.field(key, "Its value.");
        return Formulas.of(readSome(section, List.of(option)).get(option));
    }

    /**
     * This reader for a domain, which tabulated fields must reach. If the domain is geographic, they and expressions
     * may use lon and lat.
     */
    public CaseReader within(Domain region) {
        Scope geographic = region.projection()
                .map(earth -> scope.with("lon", new PlaceFunction(2, earth::longitude))
                        .with("lat", new PlaceFunction(2, earth::latitude)))
                .orElse(scope);
        CaseReader placed = new CaseReader(this, geographic, Optional.of(region), part);
        return new CaseReader(placed, geographic.withTables(placed.definedTables()), placed.domain, part);
    }

    /** This reader, for a part that needs keys from another part's section. */
    public CaseReader onBehalfOf(Part reading) {
        return new CaseReader(this, scope, domain, Optional.of(reading));
    }

    /** Reads a key that a section has, for a part that the section does not belong to, and notes that the part depends on it. */
    public <T> T borrow(Part reading, Section section, Option<T> option) {
        T value = onBehalfOf(reading).readSome(section, List.of(option)).get(option);
        resolution(reading)
                .borrowed
                .put(
                        section.pathOf(option.name()),
                        TomlWriter.value(section.find(option.name()).orElseThrow()));
        return value;
    }

    public Section root() {
        return root;
    }

    /** What is to be said about the tables that have been read. */
    public TableWarnings warnings() {
        return warnings;
    }

    /** The spacing over which this reader's rasters are averaged. */
    public CloudSpacing cloudSpacing() {
        return spacing;
    }

    /** The file that a section's key {@code path} names, if it has that key. No part comes to depend on it. */
    public Optional<Path> pathIn(Section section) {
        return section.find("path")
                .filter(String.class::isInstance)
                .map(text ->
                        section.locate("path", () -> path(text.toString(), file.folderOf(section.originOf("path")))));
    }

    public Catalog catalog() {
        return schema.catalog();
    }

    /** The case with the defaults of some parts, which have been read, filled in one part after the other. */
    public ResolvedCase resolved(Part... parts) {
        return new ResolvedCase(root, Stream.of(parts).map(this::resolution).toList());
    }

    /** Gives a key a default that depends on the rest of the case, unless the key has a value. */
    public void setDefault(Section section, String key, Object value) {
        if (!section.has(key)) {
            resolution(section).valuesOf(section).putIfAbsent(key, value);
        }
    }

    /** Leaves a section at the top of the file out of the case as it runs. */
    public void drop(String section) {
        resolution(root.section(section)).dropped.add(section);
    }

    /** Reads the top-level section of a kind. */
    public <P extends Component> Choice<P> choose(Kind<P> kind) {
        return choose(kind, root.section(kind.section()), provider -> schema.keysOf(kind.section()));
    }

    /** Reads a section that names a component by its type, and that has further keys beside the component's. */
    public <P extends Component> Choice<P> choose(Kind<P> kind, Section section, Function<P, List<Option<?>>> further) {
        Defaults.of(kind).stream().findFirst().ifPresent(type -> setDefault(section, TYPE, type));
        Object type = find(section, TYPE)
                .orElseThrow(() -> section.fault(
                        TYPE,
                        "[" + section.name() + "] needs a type, one of: "
                                + catalog().all(kind).stream()
                                        .map(Component::name)
                                        .collect(Collectors.joining(", ")) + "."));
        P provider = section.locate(TYPE, () -> component(kind, type.toString(), section));
        List<Option<?>> options = new ArrayList<>(provider.options());
        options.addAll(further.apply(provider));
        options.add(Option.text(TYPE, "The component."));
        return new Choice<>(provider, read(section, options), section);
    }

    /** Finds a component that a section names, and notes that the case depends on its code. */
    public <P extends Component> P component(Kind<P> kind, String name, Section section) {
        P provider = catalog().find(kind, name);
        Catalog.location(provider).filter(Files::isRegularFile).ifPresent(resolution(section).files::add);
        resolution(section)
                .components
                .add(new ComponentSource(kind, name, catalog().isBuiltIn(provider)));
        return provider;
    }

    /** Reads a section whose keys must all be among the options. */
    public Settings read(Section section, List<Option<?>> options) {
        requireKnownKeys(section, options);
        return readSome(section, options);
    }

    /** Refuses any key of a section that is not among the options. */
    public static void requireKnownKeys(Section section, List<Option<?>> options) {
        List<String> names = options.stream().map(Option::name).toList();
        for (String key : section.keys()) {
            if (!names.contains(key)) {
                throw section.fault(key, "in [" + section.name() + "], " + Messages.unknown("key", key, names));
            }
        }
    }

    /** Reads some keys of a section, and ignores the others. */
    public Settings readSome(Section section, List<Option<?>> options) {
        return readSome(section, options, resolution(section));
    }

    /** As {@link #readSome}, but no part comes to depend on the keys. */
    Settings peek(Section section, List<Option<?>> options) {
        return readSome(section, options, new Resolution());
    }

    private Settings readSome(Section section, List<Option<?>> options, Resolution resolution) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Option<?> option : options) {
            Path folder = file.folderOf(section.originOf(option.name()));
            find(section, option.name())
                    .ifPresent(value -> values.put(
                            option.name(),
                            section.locate(option.name(), () -> convert(option, value, folder, resolution))));
        }
        Settings settings = section.validate(() -> Settings.of(options, values));
        for (Option<?> option : options) {
            boolean replaced = options.stream()
                    .anyMatch(other ->
                            section.has(other.name()) && other.replaces().equals(Optional.of(option.name())));
            if (values.get(option.name()) instanceof Path path) {
                resolution.valuesOf(section).put(option.name(), path.toString());
                resolution.files.add(path);
            } else if (!replaced) {
                option.defaultValue().ifPresent(value -> setDefault(section, option.name(), value));
            }
        }
        return settings;
    }

    /** The user's value for a key, or else the default that this part has chosen for it. */
    private Optional<Object> find(Section section, String key) {
        return section.find(key)
                .or(() -> Optional.ofNullable(
                        resolution(section).valuesOf(section).get(key)));
    }

    private Resolution resolution(Section section) {
        return resolution(part.orElseGet(() -> Part.of(section)));
    }

    private Resolution resolution(Part of) {
        return resolutions.computeIfAbsent(of, key -> new Resolution());
    }

    /** Turns expressions and relative paths into what an option of the type takes. The option checks the rest. */
    private Object convert(Option<?> option, Object value, Path folder, Resolution resolution) {
        return switch (option.type()) {
            case TABLE -> table(option.members(), value, folder, resolution);
            case TABLES ->
                (value instanceof List<?> list ? list : List.of(value))
                        .stream()
                                .map(item -> table(option.members(), item, folder, resolution))
                                .toList();
            case NUMBER, INTEGER, NUMBERS, POINTS -> numbers(value, resolution);
            case FIELD -> field(option.name(), value, resolution);
            case FIELDS ->
                value instanceof List<?> list
                        ? list.stream()
                                .map(item -> field(option.name(), item, resolution))
                                .toList()
                        : field(option.name(), value, resolution);
            case FUNCTION -> value instanceof String text ? function(option, text, resolution) : value;
            case PATH -> value instanceof String text ? path(text, folder) : value;
            case TEXTS -> value instanceof String text ? List.of(text.split("\\s*,\\s*", -1)) : value;
            case FLAG, TEXT -> value;
        };
    }

    private Object field(String key, Object value, Resolution resolution) {
        if (value instanceof Section table) {
            Set<String> used = new LinkedHashSet<>();
            Field field = scope.compile(valueOf(key, table, resolution), used);
            noteDefinitions(used, resolution);
            return field;
        }
        return value instanceof String text ? compile(text, resolution) : value;
    }

    private ScalarFunction function(Option<?> option, String expression, Resolution resolution) {
        Set<String> used = new LinkedHashSet<>();
        ScalarFunction function =
                scope.function(option.name(), expression, option.variable().orElseThrow(), used);
        noteDefinitions(used, resolution);
        return function;
    }

    private Object table(List<Option<?>> members, Object value, Path folder, Resolution resolution) {
        if (value instanceof Section section) {
            return read(section, members);
        }
        return value instanceof List<?> list && list.size() <= members.size()
                ? IntStream.range(0, list.size())
                        .mapToObj(k -> convert(members.get(k), list.get(k), folder, resolution))
                        .toList()
                : value;
    }

    /** Compiles an expression, and notes the definitions and files that it depends on. */
    private Field compile(String expression, Resolution resolution) {
        Set<String> used = new LinkedHashSet<>();
        Field field = scope.compile(expression, used);
        noteDefinitions(used, resolution);
        return field;
    }

    private void noteDefinitions(Set<String> used, Resolution resolution) {
        for (String name : used) {
            if (resolution.definitions.add(name)
                    && root.section("define").find(name).orElseThrow() instanceof Section table) {
                noteFiles(table, resolution);
            }
        }
    }

    private void noteFiles(Section table, Resolution resolution) {
        readSome(table, TableFile.KEYS, resolution);
        PolygonSection.nested(table).forEach(inner -> noteFiles(inner, resolution));
    }

    private Value valueOf(String key, Section table, Resolution resolution) {
        if (!PolygonSection.isMeant(key, table)) {
            return new Value.Given(tabulated(key, table, resolution));
        }
        requireKnownKeys(table, PolygonSection.KEYS);
        Settings settings = readSome(table, PolygonFile.KEYS, resolution);
        Field region = table.locate("path", () -> PolygonFile.read(settings, catalog(), domain, warnings));
        domain.ifPresent(known -> alignment.checkPolygons(this, table, known));
        return PolygonSection.value(table, region, inner -> valueOf(key, inner, resolution));
    }

    private Field tabulated(String key, Section table, Resolution resolution) {
        requireKnownKeys(table, TableFile.KEYS);
        Settings settings = readSome(table, TableFile.KEYS, resolution);
        if (!RasterField.isMeant(settings)) {
            return table.locate("path", () -> TableFile.read(key, settings, domain, warnings));
        }
        Field raster = table.locate("path", () -> RasterField.read(settings, domain, spacing, warnings));
        alignment.checkRaster(this, table, settings, domain.orElseThrow());
        return raster;
    }

    /** The files in [define]. Each is read once; the part whose expression uses it notes that by itself. */
    private Map<String, Supplier<Value>> definedTables() {
        Map<String, Supplier<Value>> tables = new LinkedHashMap<>();
        root.section("define").entries().forEach((name, value) -> {
            if (value instanceof Section table) {
                tables.put(name, Suppliers.memoize(() -> valueOf(name, table, new Resolution())));
            }
        });
        return tables;
    }

    private Object numbers(Object value, Resolution resolution) {
        if (value instanceof List<?> list) {
            return list.stream().map(item -> numbers(item, resolution)).toList();
        }
        if (value instanceof String text) {
            return compile(text, resolution)
                    .constantValue()
                    .orElseThrow(() -> new InputException(
                            "\"" + text + "\" must be a constant here, and it depends on place or time."));
        }
        return value;
    }

    private static Path path(String text, Path folder) {
        return folder.resolve(PathNames.parse(FilePattern.legal(text))).normalize();
    }

    private static Scope definitions(Section section) {
        Map<String, Scope.Definition> definitions = new LinkedHashMap<>();
        for (String name : section.keys()) {
            Object value = section.find(name).orElseThrow();
            if (value instanceof Section) {
                definitions.put(name, compiler -> {
                    throw new InputException(name + " comes from a file, and only a constant can stand here.");
                });
                continue;
            }
            if (!(value instanceof String
                    || (value instanceof Number number && Double.isFinite(number.doubleValue())))) {
                throw section.fault(name, name + " must be a finite number, an expression or { path = \"FILE\" }.");
            }
            definitions.put(
                    name,
                    compiler -> section.locate(name, () -> {
                        compiler.accept(value.toString());
                        return name;
                    }));
        }
        return section.locate(() -> Scope.of(definitions));
    }
}
