package org.pointflux.casefile.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Domain;
import org.pointflux.input.NumberTable;
import org.pointflux.input.Numbers;
import org.pointflux.input.Places;
import org.pointflux.input.TextFile;
import org.pointflux.input.header.Heading;

/** Reads a table of named places, such as a list of gauges. */
public final class PlaceTable {
    private static final int MOST_MEGABYTES = 5;

    /** The headings of a column of names, best first. */
    private static final List<String> NAMES = Stream.concat(
                    Heading.names("name stationname sitename gaugename label station gauge gage probe site location"
                                    + " stationid siteid gaugeid")
                            .stream(),
                    Heading.LABEL.stream())
            .toList();

    private PlaceTable() {}

    /**
     * One row.
     *
     * @param name its name, if the table has one for it
     * @param origin its file and line, for messages
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Place(Optional<String> name, double[] position, String origin) {}

    /**
     * Reads the places, in the coordinates of a domain.
     *
     * @param heading that of the names; by default one such as name or ID, or else the first column without numbers
     */
    public static List<Place> read(Path path, Optional<String> heading, Domain domain, TableWarnings warnings) {
        Places places = Places.of(path, TextFile.read(path, MOST_MEGABYTES)).in(domain);
        places.warnings().forEach(warnings::add);
        if (places.isGeographic() && domain.projection().isEmpty()) {
            throw new InputException(
                    path
                            + " is in longitude and latitude, but the outline is not. Give its places as x and y in the outline's system.");
        }
        NumberTable table = places.table();
        OptionalInt names = nameColumn(path, table, heading);
        List<double[]> positions = places.positions(domain.dimension());
        return IntStream.range(0, table.size())
                .mapToObj(row -> new Place(
                        names.stream()
                                .mapToObj(column -> table.text(row, column))
                                .filter(name -> !name.isEmpty())
                                .findFirst(),
                        places.isGeographic()
                                ? projected(positions.get(row), domain, table.place(row))
                                : positions.get(row),
                        table.place(row)))
                .toList();
    }

    private static double[] projected(double[] degrees, Domain domain, String origin) {
        if (Math.abs(degrees[1]) > 90) {
            throw new InputException(
                    origin + ": " + Messages.number(degrees[1]) + " is no latitude. Check which column is which.");
        }
        return domain.projection().orElseThrow().position(degrees[0], degrees[1]);
    }

    private static OptionalInt nameColumn(Path path, NumberTable table, Optional<String> asked) {
        List<Heading> headings = Heading.of(table.headings());
        if (asked.isPresent()) {
            return OptionalInt.of(Heading.find(headings, List.of(Heading.name(asked.get())))
                    .orElseThrow(() -> new InputException(path + " has no column named \"" + asked.get() + "\""
                            + (headings.isEmpty() ? ", and no header." : "; it has " + Heading.list(headings) + "."))));
        }
        IntStream ofWords = IntStream.range(0, table.width())
                .filter(column -> IntStream.range(0, table.size())
                                .mapToObj(row -> table.text(row, column))
                                .filter(cell -> !cell.isEmpty() && !Numbers.isNumber(cell))
                                .distinct()
                                .count()
                        == table.size());
        return IntStream.concat(Heading.find(headings, NAMES).stream(), ofWords).findFirst();
    }
}
