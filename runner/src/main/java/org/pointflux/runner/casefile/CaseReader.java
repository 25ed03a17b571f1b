package org.pointflux.runner.casefile;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pointflux.api.Catalog;
import org.pointflux.api.Component;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Domain;
import org.pointflux.runner.expression.Scope;

/** Reads sections against declared options, and fills each default into the tree, which thus records the case as run. */
public final class CaseReader {
    private final Path folder;
    private final Section root;
    private final Catalog catalog;
    private final Scope scope;
    private final Set<Path> files;
    private final Optional<Domain> domain;

    /** A component with its settings. */
    public record Choice<P extends Component>(P provider, Settings settings, Section section) {
        /** Makes the working object, and names the section's line if that fails. */
        public <T> T create(BiFunction<P, Settings, T> factory) {
            return section.locate("type", () -> factory.apply(provider, settings));
        }
    }

    public CaseReader(CaseFile file, Catalog catalog) {
        this.folder = Objects.requireNonNull(file.path().toAbsolutePath().getParent());
        this.root = file.tree();
        this.catalog = catalog;
        this.scope = definitions(root.section("define"));
        this.files = new LinkedHashSet<>();
        this.domain = Optional.empty();
    }

    private CaseReader(CaseReader other, Scope scope, Optional<Domain> domain) {
        this.domain = domain;
        this.folder = other.folder;
        this.root = other.root;
        this.catalog = other.catalog;
        this.scope = scope;
        this.files = other.files;
    }

    /** This reader, with one more name for its expressions. */
    public CaseReader with(String name, Field field) {
        return new CaseReader(this, scope.with(name, field), domain);
    }

    /** The same for a variable of the state. */
    public CaseReader withState(String name, Field field) {
        return new CaseReader(this, scope.withState(name, field), domain);
    }

    /** This reader for a domain, which surveys must reach. If it is geographic, they and expressions may use lon and lat. */
    public CaseReader within(Domain region) {
        return new CaseReader(
                this,
                region.projection()
                        .map(earth -> scope.with("lon", (position, time) -> earth.longitude(position))
                                .with("lat", (position, time) -> earth.latitude(position)))
                        .orElse(scope),
                Optional.of(region));
    }

    public Section root() {
        return root;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The files that the sections read so far depend on: the user's own, and the jars of the chosen components. */
    public List<Path> files() {
        return List.copyOf(files);
    }

    /** Some sections as read so far, with the definitions that have been used, as a file. */
    public String text(List<String> sections) {
        Section part = root.copy();
        part.keys().stream()
                .filter(key -> !sections.contains(key) && !key.equals("define"))
                .forEach(part::remove);
        part.section("define").keys().stream()
                .filter(name -> !scope.isUsed(name))
                .forEach(part.section("define")::remove);
        return CaseFile.text(part);
    }

    /** Reads the top-level section of a kind. */
    public <P extends Component> Choice<P> choose(Kind<P> kind) {
        return choose(kind, root.section(kind.section()), provider -> CommonKeys.of(kind.section()));
    }

    /** Reads a section that names a component by its type, and that has further keys beside the component's. */
    public <P extends Component> Choice<P> choose(Kind<P> kind, Section section, Function<P, List<Option<?>>> further) {
        if (!section.has("type")) {
            List<String> names = catalog.all(kind).stream().map(Component::name).toList();
            section.put(
                    "type",
                    Defaults.of(kind).stream()
                            .findFirst()
                            .orElseThrow(() -> section.fault(
                                    "type",
                                    "[" + section.name() + "] needs a type, one of: " + String.join(", ", names)
                                            + ".")));
        }
        P provider = section.locate(
                "type",
                () -> catalog.find(kind, section.find("type").orElseThrow().toString()));
        Catalog.location(provider).filter(Files::isRegularFile).ifPresent(files::add);
        List<Option<?>> options = new ArrayList<>(provider.options());
        options.addAll(further.apply(provider));
        options.add(Option.text("type", "The component."));
        return new Choice<>(provider, read(section, options), section);
    }

    /** Reads a section whose keys must all be among the options. */
    public Settings read(Section section, List<Option<?>> options) {
        List<String> names = options.stream().map(Option::name).toList();
        for (String key : section.keys()) {
            if (!names.contains(key)) {
                throw section.fault(key, "in [" + section.name() + "], " + Messages.unknown("key", key, names));
            }
        }
        return readSome(section, options);
    }

    /** Reads some keys of a section, and ignores the others. */
    public Settings readSome(Section section, List<Option<?>> options) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Option<?> option : options) {
            section.find(option.name())
                    .ifPresent(value ->
                            values.put(option.name(), section.locate(option.name(), () -> convert(option, value))));
        }
        Settings settings = section.locate(() -> Settings.of(options, values));
        for (Option<?> option : options) {
            boolean replaced = options.stream()
                    .anyMatch(other ->
                            section.has(other.name()) && other.replaces().equals(Optional.of(option.name())));
            if (values.get(option.name()) instanceof Path path) {
                section.put(option.name(), path.toString());
                files.add(path);
            } else if (!section.has(option.name()) && !replaced) {
                option.defaultValue().ifPresent(value -> section.put(option.name(), value));
            }
        }
        return settings;
    }

    /** Turns expressions and relative paths into what an option of the type takes. The option checks the rest. */
    private Object convert(Option<?> option, Object value) {
        return switch (option.type()) {
            case TABLE -> table(option.members(), value);
            case TABLES ->
                (value instanceof List<?> list ? list : List.of(value))
                        .stream().map(item -> table(option.members(), item)).toList();
            case NUMBER, INTEGER, NUMBERS, POINTS -> numbers(value);
            case FIELD ->
                value instanceof String text
                        ? scope.compile(text)
                        : value instanceof Section table ? survey(table) : value;
            case PATH -> value instanceof String text ? path(text) : value;
            case TEXTS -> value instanceof String text ? List.of(text.split("\\s*,\\s*", -1)) : value;
            case FLAG, TEXT -> value;
        };
    }

    private Object table(List<Option<?>> members, Object value) {
        if (value instanceof Section section) {
            return read(section, members);
        }
        return value instanceof List<?> list && list.size() <= members.size()
                ? IntStream.range(0, list.size())
                        .mapToObj(k -> convert(members.get(k), list.get(k)))
                        .toList()
                : value;
    }

    private Field survey(Section table) {
        return Survey.read(read(table, List.of(Survey.PATH)).get(Survey.PATH), domain);
    }

    private Object numbers(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(this::numbers).toList();
        }
        if (value instanceof String text) {
            return scope.compile(text)
                    .constantValue()
                    .orElseThrow(() -> new InputException(
                            "\"" + text + "\" must be a constant here, and it depends on place or time."));
        }
        return value;
    }

    private Path path(String text) {
        try {
            return folder.resolve(text.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new InputException("\"" + text + "\" is not a file name: " + e.getReason() + ".", e);
        }
    }

    private static Scope definitions(Section section) {
        Map<String, Scope.Definition> definitions = new LinkedHashMap<>();
        for (String name : section.keys()) {
            Object value = section.find(name).orElseThrow();
            if (!(value instanceof String
                    || (value instanceof Number number && Double.isFinite(number.doubleValue())))) {
                throw section.fault(name, name + " must be a finite number or an expression.");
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
