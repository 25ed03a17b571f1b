package org.pointflux.casefile.table;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Domain;
import org.pointflux.input.NumberTable;
import org.pointflux.input.TextFile;
import org.pointflux.input.header.Axes;
import org.pointflux.input.header.Heading;

/** A table that stands where an expression could, as <code>{ path = "survey.csv" }</code>. */
public final class TableFile {
    static final Option<Path> PATH = Option.path("path", "A table of places or times and values, or a raster.");
    static final Option<String> COLUMN = Option.text(
                    "column", "The heading of the values; by default the one named like the key, or the only one.")
            .optional();
    static final Option<String> COORDINATES =
            Option.choice("coordinates", "Whether the places are longitude and latitude.", "auto", "lonlat", "plane");
    static final Option<Double> SCALE =
            Option.number("scale", "Multiplies the values.").optional();
    static final Option<Double> TIME_SCALE =
            Option.number("time-scale", "Multiplies the times.").above(0).optional();

    /** The keys of such a table. */
    public static final List<Option<?>> KEYS = Stream.concat(
                    Stream.of(PATH, COLUMN, COORDINATES, SCALE, TIME_SCALE), RasterField.KEYS.stream())
            .toList();

    private static final int MOST_MEGABYTES = 500;

    /** Loggers and GIS programs write these where they have no measurement. */
    static final List<Double> NO_DATA = List.of(-999.0, -9999.0, -99999.0, -32768.0);

    final Path path;
    final Settings settings;
    final NumberTable table;
    final List<Heading> headings;

    /** The key of the case file that the table gives a value for. */
    final String key;

    private final TableWarnings warnings;

    private TableFile(String key, Settings settings, TableWarnings warnings) {
        this.key = key;
        this.settings = settings;
        this.warnings = warnings;
        this.path = settings.get(PATH);
        this.table = NumberTable.of(path, TextFile.read(path, MOST_MEGABYTES));
        this.headings = Heading.of(table.headings());
    }

    /** Reads the field for a key. A survey must reach the domain, if that is known. */
    public static Field read(String key, Settings settings, Optional<Domain> domain, TableWarnings warnings) {
        TableFile file = new TableFile(key, settings, warnings);
        refuse(settings, RasterField.KEYS, "is for rasters, and " + file.path + " is a table.");
        OptionalInt time = Heading.find(file.headings, Heading.TIME);
        List<Integer> places = Axes.of(file.headings).map(Axes::columns).orElse(List.of());
        // A gauge's file may repeat the gauge's place in every row.
        boolean series = time.isPresent()
                && ((time.getAsInt() == 0 && file.table.width() == 2)
                        || places.stream().allMatch(file::isConstant));
        return series ? SeriesTable.read(file, time.getAsInt(), warnings) : Survey.read(file, domain, warnings);
    }

    /** Refuses any of some keys, with a reason that follows its name. */
    static void refuse(Settings settings, List<Option<?>> keys, String reason) {
        for (Option<?> key : keys) {
            if (settings.find(key).isPresent()) {
                throw InputException.at(key.name(), key.name() + " " + reason);
            }
        }
    }

    /** The scaled values, from the one column that is meant among those that are not yet taken. */
    double[] values(Collection<Integer> taken) {
        int column = new ValueColumn(this, taken).choose();
        double scale = settings.find(SCALE).orElse(1.0);
        double[] values = numbers(column);
        IntStream.range(0, values.length)
                .filter(row -> NO_DATA.contains(values[row]))
                .findFirst()
                .ifPresent(row -> warnings.add(table.place(row) + ": " + table.text(row, column)
                        + " is taken as a value. If it marks missing data, remove such rows."));
        return IntStream.range(0, values.length)
                .mapToDouble(row -> scale * values[row])
                .toArray();
    }

    double[] numbers(int column) {
        return IntStream.range(0, table.size())
                .mapToDouble(row -> table.number(row, column))
                .toArray();
    }

    boolean isConstant(int column) {
        return IntStream.range(1, table.size())
                .allMatch(row -> table.text(row, column).equals(table.text(0, column)));
    }

    void warn(String message) {
        warnings.add(path.getFileName() + ": " + message);
    }
}
