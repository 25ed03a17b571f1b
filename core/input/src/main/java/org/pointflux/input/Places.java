package org.pointflux.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.input.header.Axes;
import org.pointflux.input.header.Heading;
import org.pointflux.input.header.UnlabelledDegrees;

/**
 * The rows of a table as places: its columns x, y and z, or lon and lat. Without such names they are its first columns,
 * unless something speaks against that.
 */
public final class Places {
    private static final int MOST_AXES = 3;
    private static final String HOW_TO_CHOOSE = "Head the coordinates x and y, or lon and lat.";

    private final NumberTable table;
    private final Axes axes;
    private final List<String> warnings;

    private Places(NumberTable table, Axes axes, List<String> warnings) {
        this.table = table;
        this.axes = axes;
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Reads a table of places.
     *
     * @param path its file, for messages
     * @param text the file's text
     * @return the places, with as many coordinates as the table has, up to three
     */
    public static Places of(Path path, String text) {
        return of(NumberTable.of(path, text));
    }

    /**
     * Finds the places in a table.
     *
     * @param table the table
     * @return the places, with as many coordinates as the table has, up to three
     */
    public static Places of(NumberTable table) {
        List<Heading> headings = Heading.of(table.headings());
        List<String> warnings = new ArrayList<>();
        Optional<Axes> named = Axes.of(headings).filter(axes -> !table.headerMayBeTitle());
        if (named.isPresent()) {
            for (int column : named.get().columns()) {
                if (table.header().lastIndexOf(table.header().get(column)) != column) {
                    warnings.add(table.path().getFileName() + ": several columns are named like " + headings.get(column)
                            + ", and the first is taken. Rename the others.");
                }
            }
            return new Places(table, named.get(), warnings);
        }
        if (headings.isEmpty() && table.width() > MOST_AXES) {
            throw new InputException(
                    table.place(0) + ": the table has " + table.width()
                            + " columns, and no header that names x and y. Add one; with decimal commas, put semicolons between the cells.");
        }
        if (!headings.isEmpty()) {
            if (isInDoubt(table, headings)) {
                throw new InputException(table.path() + ": it is not clear which columns are the coordinates; it has "
                        + Heading.list(headings) + ". " + HOW_TO_CHOOSE);
            }
            warnings.add(table.path().getFileName() + ": the names " + Heading.list(headings)
                    + " are not known, so the columns are taken in their order, x first. " + HOW_TO_CHOOSE);
        }
        return new Places(
                table, new Axes(IntStream.range(0, table.width()).boxed().toList(), false), warnings);
    }

    private static boolean isInDoubt(NumberTable table, List<Heading> headings) {
        return table.width() > MOST_AXES
                || Axes.hintOtherwise(headings)
                || startsWithCounter(table, Double.POSITIVE_INFINITY)
                || (!table.headerMayBeTitle() && Axes.nameOthers(headings));
    }

    /**
     * Whether the first of three columns seems to number the rows: it rises in whole steps up to a given size, and both others
     * vary. A last row that repeats the first closes a ring, and is left out.
     */
    private static boolean startsWithCounter(NumberTable table, double largestStep) {
        int last = table.size() - 1;
        boolean closes =
                IntStream.range(0, MOST_AXES).allMatch(k -> table.text(0, k).equals(table.text(last, k)));
        int rows = closes ? last : table.size();
        return table.width() == MOST_AXES
                && rows >= 3
                && IntStream.range(0, rows).allMatch(row -> table.text(row, 0).matches("\\d{1,9}"))
                && IntStream.range(1, rows)
                        .mapToDouble(row -> table.number(row, 0) - table.number(row - 1, 0))
                        .allMatch(step -> step > 0 && step <= (rows > 3 ? largestStep : 1))
                && IntStream.of(1, 2)
                        .allMatch(k -> IntStream.range(1, rows)
                                .anyMatch(row -> !table.text(row, k).equals(table.text(0, k))));
    }

    /** {@return the whole table} */
    public NumberTable table() {
        return table;
    }

    /** {@return the number of coordinates that each row has} */
    public int coordinates() {
        return axes.columns().size();
    }

    /** {@return whether the first two are longitude and latitude} */
    public boolean isGeographic() {
        return axes.geographic();
    }

    /** {@return what the user should be told about how the columns were chosen} */
    public List<String> warnings() {
        return warnings;
    }

    /** {@return these places as longitude and latitude: the columns so named, or else the first two coordinates} */
    public Places inDegrees() {
        require(2);
        return new Places(
                table,
                Axes.degrees(Heading.of(table.headings()))
                        .orElse(new Axes(axes.columns().subList(0, 2), true)),
                warnings);
    }

    /**
     * {@return these places as they are meant in a domain} If that is geographic, they are in degrees where the table has
     * longitude and latitude too, or where x and y would be a mere speck as metres.
     *
     * @param domain the domain
     */
    public Places in(Domain domain) {
        if (domain.projection().isEmpty() || isGeographic() || coordinates() < 2 || table.size() == 1) {
            return this;
        }
        List<Heading> headings = Heading.of(table.headings());
        if (Axes.degrees(headings).isPresent()) {
            return inDegrees();
        }
        UnlabelledDegrees numbers = new UnlabelledDegrees(box());
        if ((!headings.isEmpty() && headings.get(column(0)).isLength()) || !numbers.areSpeckIn(domain.bounds())) {
            return this;
        }
        if (!numbers.meet(domain.bounds(), domain.projection().orElseThrow())) {
            throw new InputException(table.path()
                    + ": its places are too close together to be metres, and as longitude and latitude they miss the outline."
                    + " Head the columns lon and lat, or x (m) and y (m).");
        }
        String warning = table.path().getFileName()
                + ": its places fit the outline only as longitude and latitude, and are taken so. Head the columns lon and lat.";
        return new Places(
                table,
                inDegrees().axes,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    /**
     * {@return the table's column that holds a coordinate}
     *
     * @param axis the axis, from 0
     */
    public int column(int axis) {
        return axes.columns().get(axis);
    }

    /**
     * {@return the first coordinates of every row}
     *
     * @param dimension how many are wanted
     */
    public List<double[]> positions(int dimension) {
        require(dimension);
        if (dimension == 2 && table.header().isEmpty() && table.size() > 3 && startsWithCounter(table, 1)) {
            throw new InputException(
                    table.path()
                            + ": the first of its three columns seems to number the rows. Add a header, such as id, x, y or x, y, z.");
        }
        return IntStream.range(0, table.size())
                .mapToObj(row -> IntStream.range(0, dimension)
                        .mapToDouble(axis -> table.number(row, column(axis)))
                        .toArray())
                .toList();
    }

    private void require(int dimension) {
        if (coordinates() < dimension) {
            throw new InputException(table.place(0) + ": each row needs " + dimension + " coordinates, and only "
                    + coordinates() + " can be found"
                    + (table.header().isEmpty() ? "" : " among " + Heading.list(Heading.of(table.headings())))
                    + ". Name the columns x, y and z.");
        }
    }

    private Bounds box() {
        List<DoubleSummaryStatistics> ranges = Stream.of(0, 1)
                .map(axis -> IntStream.range(0, table.size())
                        .mapToDouble(row -> table.number(row, column(axis)))
                        .summaryStatistics())
                .toList();
        return new Bounds(
                ranges.stream().mapToDouble(DoubleSummaryStatistics::getMin).toArray(),
                ranges.stream().mapToDouble(DoubleSummaryStatistics::getMax).toArray());
    }
}
