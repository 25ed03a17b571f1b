package org.pointflux.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;

/**
 * A table of numbers in a text file, with commas, semicolons, tabs, bars or spaces between the cells. Titles above it,
 * comments and blank rows are skipped. A header is optional, and its case, units and spaces do not matter.
 */
public final class NumberTable {
    /** Of two delimiters that fit equally well, the earlier is taken. */
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', ' ');

    private static final int SNIFFED_LINES = 300;
    /** Matches the start of a comment, but not a spreadsheet's error value such as #N/A. */
    private static final Pattern COMMENT = Pattern.compile("^(#(?!N/A|[A-Z/0]+[!?])|%|//|!|```)\\s*");

    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private record Row(long line, List<String> cells, boolean comment) {
        long numbers() {
            return comment ? 0 : cells.stream().filter(Numbers::isNumber).count();
        }

        List<String> names() {
            return cells.stream().map(NumberTable::name).toList();
        }
    }

    private final Path path;
    private final List<String> header;
    private final List<Row> rows = new ArrayList<>();

    private NumberTable(Path path, String text, Collection<String> known) {
        this.path = path;
        char delimiter = delimiterOf(text);
        List<Row> all = split(text, delimiter);
        int start = firstDataRow(all);
        int named = IntStream.range(0, start)
                .filter(k -> isHeader(all.get(k), all.get(start), known, delimiter))
                .max()
                .orElse(-1);
        header = named < 0 ? List.of() : headerOf(all.get(named), delimiter);
        for (int k = named + 1; k < all.size(); k++) {
            Row row = all.get(k);
            boolean title =
                    k < start && !(row.numbers() > 0 && (named >= 0 || resemblesData(all, k, start, delimiter)));
            boolean repeatedHeader =
                    !Numbers.isNumber(row.cells().get(0)) && row.names().equals(header);
            if (!row.comment() && !title && !repeatedHeader) {
                rows.add(row);
            }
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
        try {
            return new NumberTable(path, text, known);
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
                .limit(SNIFFED_LINES)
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
                .limit(SNIFFED_LINES)
                .filter(row -> row.numbers() >= usual)
                .mapToLong(row -> words(row.cells()))
                .min()
                .orElse(0);
        return IntStream.range(0, all.size())
                .filter(k -> all.get(k).numbers() >= usual && words(all.get(k).cells()) <= words + (k > 0 ? 1 : 0))
                .findFirst()
                .orElseThrow();
    }

    private void requireOneShape() {
        for (int row = 0; row < rows.size(); row++) {
            int cells = rows.get(row).cells().size();
            if (header.isEmpty() ? cells != width() : cells > width()) {
                throw new InputException(place(row) + ": this row has " + cells + (cells == 1 ? " cell" : " cells")
                        + ", and the " + (header.isEmpty() ? "first row " : "header ") + width()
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

    /** With spaces as delimiters the test is stricter, since a title such as "Clark Y airfoil" holds a known name. */
    private static boolean isHeader(Row row, Row data, Collection<String> known, char delimiter) {
        List<String> names = headerOf(row, delimiter);
        long found = names.stream().filter(known::contains).count();
        if (delimiter == ' ') {
            return found > 0
                    && names.size() <= data.cells().size() + 4
                    && (found > 1 || (names.size() == data.cells().size() && known.contains(names.get(0))));
        }
        return found > 0 && names.size() >= Math.min(2, data.numbers());
    }

    private static List<String> headerOf(Row row, char delimiter) {
        return delimiter == ' '
                ? row.names().stream().filter(name -> !name.isEmpty()).toList()
                : row.names();
    }

    private static String name(String cell) {
        return cell.toLowerCase(Locale.ROOT).replaceAll("[(\\[].*[)\\]]|[\\s_:*-]", "");
    }

    /** Chooses the delimiter that splits the first lines into the most numbers and the fewest words. */
    private static char delimiterOf(String text) {
        String sample = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SNIFFED_LINES)
                .collect(Collectors.joining("\n"));
        return Collections.max(DELIMITERS, Comparator.comparingLong(delimiter -> score(sample, delimiter)));
    }

    private static long score(String sample, char delimiter) {
        try {
            return split(sample, delimiter).stream()
                    .filter(row -> row.numbers() > 0)
                    .mapToLong(row -> 2 * row.numbers() - words(row.cells()))
                    .sum();
        } catch (CsvParseException notThisOne) {
            return Long.MIN_VALUE;
        }
    }

    private static long words(List<String> cells) {
        return cells.stream()
                .filter(cell -> !cell.isEmpty() && !Numbers.isNumber(cell))
                .count();
    }

    private static List<Row> split(String text, char delimiter) {
        String plain = delimiter == ' ' ? text.replaceAll("(?m)^[ \t]+", "").replaceAll("[ \t]+", " ") : text;
        List<Row> rows = new ArrayList<>();
        CsvReader.builder()
                .fieldSeparator(delimiter)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(plain)
                .forEach(record -> {
                    List<String> cells = new ArrayList<>(
                            record.getFields().stream().map(String::strip).toList());
                    Matcher comment = COMMENT.matcher(cells.get(0));
                    boolean commented = comment.find();
                    cells.set(0, comment.replaceFirst(""));
                    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                        cells.remove(cells.size() - 1);
                    }
                    if (!cells.isEmpty()) {
                        rows.add(new Row(record.getStartingLineNumber(), List.copyOf(cells), commented));
                    }
                });
        return rows;
    }
}
