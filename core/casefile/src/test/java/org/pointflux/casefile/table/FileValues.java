package org.pointflux.casefile.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pointflux.api.Catalog;
import org.pointflux.api.Field;
import org.pointflux.api.Option;
import org.pointflux.api.space.Domain;
import org.pointflux.casefile.SectionKeys;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.casefile.reader.CaseReader;

/** Reads values from files as a case does, for the tests of tables, polygons and rasters. */
final class FileValues {
    static final Catalog CATALOG = Catalog.load();

    private FileValues() {}

    static Domain rectangle(double width, double height) {
        return Domain.of(CATALOG.shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(width, height))));
    }

    /** A reader of the text, as the case a.toml in a folder. */
    static CaseReader reader(Path folder, Domain domain, String text) {
        return new CaseReader(CaseFile.of(folder.resolve("a.toml"), text), SectionKeys.schema(CATALOG)).within(domain);
    }

    /** The field under a key of [initial]. */
    static Field initial(CaseReader reader, String key) {
        Option<Field> option = Option.field(key, "A field.");
        return reader.read(reader.root().section("initial"), List.of(option)).get(option);
    }
}
