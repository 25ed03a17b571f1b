package org.pointflux.casefile.plan;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.space.Domain;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.FileShapeSection;
import org.pointflux.casefile.reader.Part;
import org.pointflux.casefile.reader.Section;
import org.pointflux.casefile.table.RasterField;
import org.pointflux.casefile.table.TableFile;
import org.pointflux.geometry.raster.Crs;
import org.pointflux.geometry.raster.Georeference;
import org.pointflux.geometry.raster.RasterFile;
import org.pointflux.output.geotiff.GeoTiffMaps;

/** Tells the format {@code geotiff} where a case lies. It looks only at the case's text, and at the headers of its files. */
final class MapPlacement {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

    private final CaseReader reader;
    private final Section root;
    private final Domain domain;

    private MapPlacement(CaseReader reader, Domain domain) {
        this.reader = reader.onBehalfOf(Part.OUTPUT);
        this.root = reader.root();
        this.domain = domain;
    }

    /** Any other format stays as it is. */
    static OutputFormat apply(OutputFormat format, CaseReader reader, Domain domain, ConservationLaw law) {
        if (!(format instanceof GeoTiffMaps maps)) {
            return format;
        }
        MapPlacement placement = new MapPlacement(reader, domain);
        Optional<Georeference> terrain = placement.terrain();
        Crs outline = placement.outline().map(FileShapeSection::crs).orElse(Crs.UNSTATED);
        return reader.root().section("output").locate(() -> maps.within(terrain, outline, placement.levels(law)));
    }

    /** The bed's raster; or else the first that the equation or the initial state uses; or else the outline's. */
    private Optional<Georeference> terrain() {
        Section equation = root.section("equation");
        Set<Section> tables = new LinkedHashSet<>();
        Set<String> names = new HashSet<>();
        equation.find("bed").ifPresent(bed -> collect(bed, tables, names));
        collect(List.of(equation, root.section("initial")), tables, names);
        return Stream.concat(tables.stream(), outline().map(FileShapeSection::section).stream())
                .filter(table -> !table.has("inside") && !table.has("outside"))
                .filter(table -> reader.pathIn(table).filter(RasterFile::is).isPresent())
                .findFirst()
                .map(table ->
                        table.locate("path", () -> RasterField.locate(reader.readSome(table, TableFile.KEYS), domain)));
    }

    /** Adds the tables within a value, and within the definitions that it names. Each name is followed once. */
    private void collect(Object value, Set<Section> tables, Set<String> names) {
        if (value instanceof Section table) {
            tables.add(table);
            table.keys().stream()
                    .filter(key -> !key.equals("path") && !key.equals("type"))
                    .forEach(key -> collect(table.find(key).orElseThrow(), tables, names));
        } else if (value instanceof List<?> items) {
            items.forEach(item -> collect(item, tables, names));
        } else if (value instanceof String expression) {
            NAME.matcher(expression)
                    .results()
                    .map(MatchResult::group)
                    .filter(names::add)
                    .flatMap(name -> root.section("define").find(name).stream())
                    .forEach(definition -> collect(definition, tables, names));
        }
    }

    /** The first shape, if it is a file whose coordinates the case keeps. */
    private Optional<FileShapeSection> outline() {
        return FileShapeSection.outline(reader).filter(shape -> !shape.moved());
    }

    /** The fields and maxima whose expression is just the water's level. */
    private Set<String> levels(ConservationLaw law) {
        Set<String> level = law.levelOutput().stream()
                .mapToObj(law.outputs()::get)
                .filter(name -> !root.section("define").has(name))
                .collect(Collectors.toSet());
        return Stream.of("fields", "maxima")
                .map(root.section("output")::section)
                .flatMap(table -> table.keys().stream()
                        .filter(name -> level.contains(
                                table.find(name).orElseThrow().toString().strip())))
                .collect(Collectors.toSet());
    }
}
