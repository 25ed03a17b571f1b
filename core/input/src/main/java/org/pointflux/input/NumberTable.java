package org.pointflux.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.input.header.Heading;

/**
 * A table of numbers in a text file, with commas, semicolons, tabs, bars or spaces between the cells. Titles above it,
 * comments, blank rows and a last row of totals are skipped. A header is optional, and its case, units and spaces do not matter.
 */
public final class NumberTable {
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private final Path path;
    private final Header found;
    private final List<String> header;
    private final char delimiter;
    private final List<Row> rows = new ArrayList<>();

    private NumberTable(Path path, String text, Function<Header.Preamble, Header> search) {
        this.path = path;
        delimiter = Row.delimiterOf(text);
        List<Row> all = Row.split(text, delimiter);
        int start = firstDataRow(all);
        found = search.apply(new Header.Preamble(text, all.subList(0, start), all.get(start), delimiter));
        header = found.names();
        int named = found.recognised() ? found.index() : -1;
        for (int k = named + 1; k < all.size(); k++) {
            Row row = all.get(k);
            boolean title =
                    k < start && !(row.numbers() > 0 && (named >= 0 || resemblesData(all, k, start, delimiter)));
            boolean repeatedHeader = !Numbers.isNumber(row.cells().get(0))
                    && row.cells().stream().map(Heading::name).toList().equals(header);
            if (!row.comment() && !title && !repeatedHeader) {
                rows.add(row);
            }
        }
        while (rows.size() > 1
                && rows.get(rows.size() - 1).isSummary()
                && !rows.get(0).isSummary()) {
            rows.remove(rows.size() - 1);
        }
        requireOneShape();
        requireOneDecimalMark();
    }

    /**
     * Reads a table.
     *
     * @param path its file, for messages
     * @param text the file's text, from {@link TextFile#read}
     * @param known column names in small letters, by which its header is recognised
     * @return the table, with at least one row
     */
    public static NumberTable of(Path path, String text, Collection<String> known) {
        return read(path, text, preamble -> preamble.withNames(known));
    }

    /**
     * Reads a table whose columns may have any names. Its header is the row that names coordinates or a time, or else the last
     * row above the numbers that has a word for each column.
     *
     * @param path its file, for messages
     * @param text the file's text, from {@link TextFile#read}
     * @return the table, with at least one row
     */
    public static NumberTable of(Path path, String text) {
        return read(path, text, Header.Preamble::any);
    }

    private static NumberTable read(Path path, String text, Function<Header.Preamble, Header> search) {
        try {
            return new NumberTable(path, text, search);
        } catch (CsvParseException e) {
            throw new InputException(
                    path + " cannot be read as a table: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage() + ".",
                    e);
        }
    }

    /** {@return the number of rows} */
    public int size() {
        return rows.size();
    }

    /** {@return the number of columns} */
    public int width() {
        return header.isEmpty() ? rows.get(0).cells().size() : header.size();
    }

    /** {@return the names of the columns, or none if the table has no header} */
    public List<String> header() {
        return header;
    }

    /** {@return the headings as the file has them, with their units, or none if the table has no header} */
    public List<String> headings() {
        return found.headings();
    }

    Path path() {
        return path;
    }

    /** Between spaces, any title with as many words as there are columns looks like a header. */
    boolean headerMayBeTitle() {
        return delimiter == ' ' && !found.recognised();
    }

    /**
     * {@return the first column that has one of some names}
     *
     * @param names the names, in small letters
     */
    public OptionalInt column(List<String> names) {
        return names.stream()
                .mapToInt(header::indexOf)
                .filter(column -> column >= 0)
                .findFirst();
    }

    /**
     * {@return the text of a cell, which may be empty}
     *
     * @param row its row, from 0
     * @param column its column, from 0
     */
    public String text(int row, int column) {
        List<String> cells = rows.get(row).cells();
        return column < cells.size() ? Normalizer.normalize(cells.get(column), Normalizer.Form.NFC) : "";
    }

    /**
     * {@return the finite number in a cell}
     *
     * @param row its row, from 0
     * @param column its column, from 0
     */
    public double number(int row, int column) {
        return Numbers.parse(text(row, column), () -> place(row));
    }

    /**
     * {@return the file and line of a row, for messages}
     *
     * @param row the row, from 0
     */
    public String place(int row) {
        return path + ":" + rows.get(row).line();
    }

    /**
     * Tells whether a row above the first clean row of data is data with a typing error, which must be reported and not
     * skipped as a title. Between spaces the test is stricter, since an airfoil's name may hold a number.
     */
    private static boolean resemblesData(List<Row> all, int index, int start, char delimiter) {
        List<String> cells = all.get(index).cells();
        return cells.size() == all.get(start).cells().size()
                && (delimiter != ' ' || (index > 0 && Numbers.isNumber(cells.get(0))));
    }

    /** Finds the first row that has the usual count of numbers (one, or at least two) and hardly more words than any. */
    private int firstDataRow(List<Row> all) {
        long usual = all.stream()
                .limit(Row.SNIFFED_LINES)
                .mapToLong(Row::numbers)
                .filter(count -> count > 0)
                .boxed()
                .collect(Collectors.groupingBy(count -> Math.min(2, count), TreeMap::new, Collectors.counting()))
                .descendingMap()
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElseThrow(() -> new InputException(path + " holds no rows of numbers."));
        long words = all.stream()
                .limit(Row.SNIFFED_LINES)
                .filter(row -> row.numbers() >= usual)
                .mapToLong(Row::words)
                .min()
                .orElse(0);
        return IntStream.range(0, all.size())
                .filter(k -> all.get(k).numbers() >= usual && all.get(k).words() <= words + (k > 0 ? 1 : 0))
                .findFirst()
                .orElseThrow();
    }

    private void requireOneShape() {
        for (int row = 0; row < rows.size(); row++) {
            int cells = rows.get(row).cells().size();
            if (found.recognised() ? cells > width() : cells != width()) {
                throw new InputException(place(row) + ": this row has " + cells + (cells == 1 ? " cell" : " cells")
                        + ", and the " + (found.recognised() ? "header " : "first row ") + width()
                        + ". Remove any text below the table; with decimal commas, put semicolons between the cells.");
            }
        }
    }

    /** A comma is a decimal mark only if no number has a point, and if some comma cannot be one between thousands. */
    private void requireOneDecimalMark() {
        int point = -1;
        int comma = -1;
        boolean certain = false;
        for (int row = 0; row < rows.size(); row++) {
            for (String cell : rows.get(row).cells()) {
                if (cell.indexOf(',') >= 0 && Numbers.isNumber(cell)) {
                    comma = comma < 0 ? row : comma;
                    certain |= !LIKE_THOUSANDS.matcher(cell).matches();
                } else if (point < 0 && cell.indexOf('.') >= 0 && Numbers.isNumber(cell)) {
                    point = row;
                }
            }
        }
        if (comma >= 0 && (point >= 0 || !certain)) {
            throw new InputException(place(comma) + ": a comma in a number here could mark decimals or thousands"
                    + (point >= 0 ? ", since line " + rows.get(point).line() + " has a point" : "")
                    + ". Write the numbers with a decimal point, and no separators between thousands.");
        }
    }
}
