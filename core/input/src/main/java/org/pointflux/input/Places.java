package org.pointflux.input;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.InputException;

/** The rows of a table as places: its columns x, y and z, or lon and lat, or without a header its first columns. */
public final class Places {
    private static final List<List<String>> AXES = List.of(
            List.of("x", "x/c", "easting", "points0", "coordinatex"),
            List.of("y", "y/c", "northing", "points1", "coordinatey"),
            List.of("z", "points2", "coordinatez"));
    private static final List<List<String>> DEGREES =
            List.of(List.of("lon", "longitude", "long", "lng"), List.of("lat", "latitude"));

    private final NumberTable table;
    private final int[] columns;
    private final boolean geographic;

    private Places(NumberTable table, int[] columns, boolean geographic) {
        this.table = table;
        this.columns = columns;
        this.geographic = geographic;
    }

    /**
     * Reads a table of places.
     *
     * @param path its file, for messages
     * @param text the file's text
     * @return the places, with as many coordinates as the table has, up to three
     */
    public static Places of(Path path, String text) {
        NumberTable table = NumberTable.of(
                path,
                text,
                Stream.concat(AXES.stream(), DEGREES.stream())
                        .flatMap(List::stream)
                        .toList());
        if (table.header().isEmpty()) {
            if (table.width() > AXES.size()) {
                throw new InputException(
                        table.place(0) + ": the table has " + table.width()
                                + " columns, and no header that names x and y. Add one; with decimal commas, put semicolons between the cells.");
            }
            return new Places(table, IntStream.range(0, table.width()).toArray(), false);
        }
        boolean geographic = table.column(AXES.get(0)).isEmpty();
        int[] columns = (geographic ? DEGREES : AXES)
                .stream()
                        .map(table::column)
                        .takeWhile(OptionalInt::isPresent)
                        .mapToInt(OptionalInt::getAsInt)
                        .toArray();
        if (columns.length < (geographic ? 2 : 1)) {
            throw new InputException(path + ": the header needs x and y, or lon and lat; it has "
                    + String.join(", ", table.header()) + ".");
        }
        return new Places(table, columns, geographic);
    }

    /** {@return the whole table} */
    public NumberTable table() {
        return table;
    }

    /** {@return the number of coordinates that each row has} */
    public int coordinates() {
        return columns.length;
    }

    /** {@return whether the first two are longitude and latitude} */
    public boolean isGeographic() {
        return geographic;
    }

    /**
     * {@return the table's column that holds a coordinate}
     *
     * @param axis the axis, from 0
     */
    public int column(int axis) {
        return columns[axis];
    }

    /**
     * {@return the first coordinates of every row}
     *
     * @param dimension how many are wanted
     */
    public List<double[]> positions(int dimension) {
        if (columns.length < dimension) {
            throw new InputException(table.place(0) + ": each row needs " + dimension + " coordinates, and only "
                    + columns.length + " can be found. Name the columns x, y and z.");
        }
        return IntStream.range(0, table.size())
                .mapToObj(row -> IntStream.range(0, dimension)
                        .mapToDouble(axis -> table.number(row, columns[axis]))
                        .toArray())
                .toList();
    }
}
