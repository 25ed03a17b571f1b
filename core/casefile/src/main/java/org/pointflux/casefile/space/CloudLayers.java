package org.pointflux.casefile.space;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Part;
import org.pointflux.casefile.reader.Section;
import org.pointflux.geometry.layer.LayeredCloud;
import org.pointflux.geometry.layer.WallLayer;

/** The key {@code cloud.layers}, which lays stretched rows of points along walls, whatever generator made the cloud. */
public final class CloudLayers {
    private static final Option<List<String>> BOUNDARY =
            Option.texts("boundary", "The walls, by their shapes' names or those of sections with where.");
    private static final Option<Double> FIRST = Option.number(
                    "first", "The height of the first row. Each refine halves it.")
            .above(0);
    private static final Option<Double> GROWTH = Option.number(
                    "growth", "The ratio of each step between rows to the one below. Each refine takes its root.")
            .atLeast(1)
            .orElse(1.2);
    private static final Option<List<Settings>> LAYERS = Option.tables(
                    "layers",
                    "Rows of points along walls, from the height first until they meet the cloud's spacing. One table will do.",
                    List.of(BOUNDARY, FIRST, GROWTH))
            .optional();

    /** The keys that every generator takes. */
    public static final List<Option<?>> KEYS = List.of(LAYERS);

    /** The first height must be this many times the distance at which two places count as one. */
    private static final double ABOVE_ROUND_OFF = 1000;

    /** While it is laid, a point takes about 200 bytes on every rank, which is this fraction of what it takes in a run. */
    private static final double LAYING_MEMORY = 0.25;

    /** One table, with its values as refined. */
    private record Entry(Section section, List<String> names, double first, double growth) {}

    private final List<Entry> entries;
    private final int refine;

    /** The sections that name faces by an expression, in the order in which they choose; empty if no layer is on such faces. */
    private final Map<String, Field> selections;

    /** The names of those sections, whether or not a layer is on their faces. */
    private final List<String> selectable;

    private CloudLayers(List<Entry> entries, int refine, Map<String, Field> selections, List<String> selectable) {
        this.selectable = selectable;
        this.entries = entries;
        this.refine = refine;
        this.selections = selections;
    }

    /** The keys beside a generator's own. A plugin's own key of the same name keeps its meaning. */
    static List<Option<?>> keysBeside(PointCloudGenerator.Provider provider) {
        return provider.options().stream().anyMatch(option -> option.name().equals(LAYERS.name())) ? List.of() : KEYS;
    }

    static CloudLayers read(
            CaseReader reader, CaseReader.Choice<PointCloudGenerator.Provider> choice, PointCloudGenerator generator) {
        Section cloud = choice.section();
        List<Settings> tables = keysBeside(choice.provider()).isEmpty()
                ? List.of()
                : choice.settings().find(LAYERS).orElse(List.of());
        if (tables.isEmpty()) {
            return new CloudLayers(List.of(), 0, Map.of(), List.of());
        }
        if (generator.ownDomain().isPresent()) {
            throw cloud.fault(
                    LAYERS.name(),
                    "this cloud brings its own boundary, and keeps its points as they are. Remove layers, and make them in the mesh.");
        }
        int refine = choice.provider().options().stream()
                .filter(option -> option.name().equals("refine"))
                .flatMap(option -> choice.settings().find(option).stream())
                .mapToInt(value -> value instanceof Integer count ? count : 0)
                .sum();
        List<Section> sections = cloud.sections(LAYERS.name());
        List<Entry> entries = IntStream.range(0, tables.size())
                .mapToObj(k -> entry(sections.get(k), tables.get(k), refine))
                .toList();
        Map<String, Section> selecting = selectingSections(reader.root());
        return new CloudLayers(
                entries, refine, selections(reader, selecting, entries), List.copyOf(selecting.keySet()));
    }

    private static Entry entry(Section section, Settings table, int refine) {
        if (table.get(BOUNDARY).isEmpty()) {
            throw section.fault(BOUNDARY.name(), "boundary must name at least one wall.");
        }
        return new Entry(
                section,
                table.get(BOUNDARY),
                Math.scalb(table.get(FIRST), -refine),
                StrictMath.pow(table.get(GROWTH), Math.scalb(1.0, -refine)));
    }

    private static Map<String, Field> selections(
            CaseReader reader, Map<String, Section> sections, List<Entry> entries) {
        Map<String, Field> selections = new LinkedHashMap<>();
        if (entries.stream().flatMap(entry -> entry.names().stream()).anyMatch(sections::containsKey)) {
            sections.forEach(
                    (name, section) -> selections.put(name, reader.borrow(Part.SPACE, section, FaceSelection.WHERE)));
        }
        return selections;
    }

    private static Map<String, Section> selectingSections(Section root) {
        Section all = root.section("boundary");
        Map<String, Section> sections = new LinkedHashMap<>();
        for (String name : all.keys()) {
            if (all.find(name).orElseThrow() instanceof Section own && own.has(FaceSelection.WHERE.name())) {
                sections.put(name, own);
            }
        }
        return sections;
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Roughly how many points the layers add to a cloud of some size. A spacing that varies counts as its mean. */
    double estimatePoints(Domain domain, double points) {
        if (isEmpty() || !(points > 0)) {
            return 0;
        }
        Field spacing = Field.constant(Math.pow(domain.volume() / points, 1.0 / domain.dimension()));
        PointCloud boundary = domain.sampleBoundary(spacing, refine).build();
        return walls(boundary).stream()
                .mapToDouble(wall -> wall.estimatePoints(domain, boundary))
                .sum();
    }

    /** Lays the layers into a whole cloud, which is then to be divided among some ranks. */
    LayeredCloud lay(Domain domain, PointCloud cloud, int ranks, Context context) {
        List<WallLayer> walls = walls(cloud);
        double points = cloud.size();
        for (int k = 0; k < walls.size(); k++) {
            Entry entry = entries.get(k);
            requireKnownNames(entry, cloud);
            checkFirstHeight(entry, walls.get(k), domain, cloud, context);
            points += walls.get(k).estimatePoints(domain, cloud);
            try {
                HeapBudget.require(
                        points * Math.max(1.0 / ranks, LAYING_MEMORY),
                        cloud.dimension(),
                        "Raise the layers' first or growth.");
            } catch (InputException e) {
                throw entry.section().fault(FIRST.name(), String.valueOf(e.getMessage()));
            }
        }
        return LayeredCloud.of(domain, cloud, walls, context);
    }

    /** The wall of each entry. A face goes by its shape's name, and by that of the first section that selects it. */
    private List<WallLayer> walls(PointCloud cloud) {
        List<Face> faces = cloud.faces();
        List<String> names = FaceSelection.names(cloud, selections);
        return entries.stream()
                .map(entry -> new WallLayer(
                        IntStream.range(0, faces.size())
                                .filter(f -> entry.names().contains(names.get(f))
                                        || entry.names().contains(faces.get(f).boundary()))
                                .mapToObj(faces::get)
                                .toList(),
                        entry.first(),
                        entry.growth()))
                .toList();
    }

    private void requireKnownNames(Entry entry, PointCloud cloud) {
        List<String> known = Stream.concat(cloud.boundaries().stream(), selectable.stream())
                .distinct()
                .toList();
        for (String name : entry.names()) {
            if (!known.contains(name)) {
                throw entry.section().fault(BOUNDARY.name(), Messages.unknown("boundary", name, known));
            }
        }
    }

    private static void checkFirstHeight(
            Entry entry, WallLayer wall, Domain domain, PointCloud cloud, Context context) {
        DoubleSummaryStatistics spacings = wall.faces().stream()
                .mapToDouble(face -> cloud.spacing(face.point()))
                .summaryStatistics();
        String names = '"' + String.join("\", \"", entry.names()) + '"';
        if (spacings.getCount() == 0) {
            throw entry.section().fault(BOUNDARY.name(), "no face has the name " + names + ". Check its where.");
        }
        double least = ABOVE_ROUND_OFF * domain.bounds().tolerance(spacings.getMax());
        if (entry.first() < (1 - 1e-9) * least) {
            throw entry.section()
                    .fault(
                            FIRST.name(),
                            "a first height of " + Messages.number(entry.first())
                                    + " is lost in round-off at this spacing and these coordinates. Raise it to "
                                    + Messages.number(least, 2) + " or more.");
        }
        if (entry.first() >= spacings.getMin()) {
            context.warn("The first height of the layers on " + names + ", " + Messages.number(entry.first())
                    + ", is not below the spacing there, " + Messages.number(spacings.getMin(), 3)
                    + (entry.first() >= spacings.getMax() ? ", so no rows are laid" : ", so a part gets no rows")
                    + ". Lower first.");
        }
    }
}
