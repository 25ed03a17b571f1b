package org.pointflux.casefile.reader;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Domain;
import org.pointflux.casefile.table.RasterField;
import org.pointflux.casefile.table.TableWarnings;
import org.pointflux.geometry.raster.Crs;
import org.pointflux.geometry.raster.RasterFile;
import org.pointflux.input.path.FilePattern;

/**
 * Warns of rasters and polygons that meet the domain but may lie askew on it. Projected coordinates are never converted, and
 * those of two datums may differ by only 200 m.
 */
final class FileAlignment {
    private record Stated(Path path, int code) {}

    private final TableWarnings warnings;

    /** The files whose systems have been compared. Each is looked at once, since that reads a file of polygons again. */
    private final Set<Path> seen = new HashSet<>();

    private Optional<Stated> first = Optional.empty();

    FileAlignment(TableWarnings warnings) {
        this.warnings = warnings;
    }

    /** Checks a raster that has been read from a table with some settings. */
    void checkRaster(CaseReader reader, Section table, Settings settings, Domain domain) {
        Path path = reader.pathIn(table).orElseThrow();
        FileShapeSection.outline(reader)
                .filter(outline -> outline.path().equals(path))
                .ifPresent(outline -> checkOwnOutline(reader, outline, settings));
        if (isComparable(table, domain) && seen.add(path)) {
            compare(reader, path, RasterField.locate(settings, domain).crs());
        }
    }

    /** Checks polygons that have been read from a table. */
    void checkPolygons(CaseReader reader, Section table, Domain domain) {
        Path path = reader.pathIn(table).orElseThrow();
        if (isComparable(table, domain) && seen.add(path)) {
            compare(reader, path, Crs.ofFile(FilePattern.matches(path).get(0)));
        }
    }

    private void checkOwnOutline(CaseReader reader, FileShapeSection outline, Settings settings) {
        Path path = outline.path();
        if (outline.moved()) {
            warnings.add(path.getFileName() + ": its outline is scaled, turned or shifted, but its values stay at the"
                    + " raster's own coordinates. To move both, convert the raster with GDAL.");
        }
        RasterFile file = RasterFile.open(path);
        if (!file.grid(settings).equals(file.grid(reader.peek(outline.section(), List.of(RasterFile.REGISTRATION))))) {
            warnings.add(path.getFileName() + ": its outline and its values differ in registration, and so lie half a"
                    + " cell apart. Give both the same.");
        }
    }

    private static boolean isComparable(Section table, Domain domain) {
        return domain.dimension() == 2
                && domain.projection().isEmpty()
                && !table.find("coordinates").equals(Optional.of("plane"));
    }

    private void compare(CaseReader reader, Path path, Crs crs) {
        if (crs.code().isPresent() && first.isEmpty()) {
            reader.root().sections("shape").stream()
                    .filter(shape -> !shape.find("coordinates").equals(Optional.of("plane")))
                    .flatMap(shape -> FileShapeSection.of(reader, shape).stream())
                    .filter(shape -> !shape.moved() && !shape.path().equals(path))
                    .forEach(shape -> add(shape.path(), shape.crs()));
        }
        add(path, crs);
    }

    private void add(Path path, Crs crs) {
        crs.code().ifPresent(code -> {
            Stated other = first.orElse(new Stated(path, code));
            first = Optional.of(other);
            if (code != other.code()) {
                warnings.add(path.getFileName() + " is in EPSG:" + code + ", and "
                        + other.path().getFileName() + " in EPSG:" + other.code()
                        + ", but their coordinates are taken as they stand. Convert one, with gdalwarp or ogr2ogr"
                        + " -t_srs; if they do agree, set coordinates = \"plane\".");
            }
        });
    }
}
