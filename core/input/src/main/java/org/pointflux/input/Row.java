package org.pointflux.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A line of a table that is not blank.
 *
 * @param line its number in the file, from 1
 * @param cells its cells, without empty ones at the end or the sign that starts a comment
 */
record Row(long line, List<String> cells, boolean comment) {
    /** The lines at the start of a file that decide its layout. */
    static final int SNIFFED_LINES = 300;

    /** Of two delimiters that fit equally well, the earlier is taken. */
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', ' ');

    /** Matches the start of a comment, but not a spreadsheet's error value such as #N/A. */
    static final Pattern COMMENT = Pattern.compile("^(#(?!N/A|[A-Z/0]+[!?])|%|//|!|```)\\s*");

    private static final Pattern SUMMARY = Pattern.compile("(?i)((grand )?totals?|sum|mean|average):?");

    /** Matches a cell that holds parts of two numbers, because the wrong delimiter was tried. */
    private static final Pattern UNDIVIDED = Pattern.compile("\\d+[;\\t|][-+]?\\d+");

    /** Whether it is labelled as a spreadsheet's sum of the rows above it. */
    boolean isSummary() {
        return cells.stream().anyMatch(cell -> SUMMARY.matcher(cell).matches());
    }

    long numbers() {
        return comment ? 0 : cells.stream().filter(Numbers::isNumber).count();
    }

    long words() {
        return cells.stream()
                .filter(cell -> !cell.isEmpty() && !Numbers.isNumber(cell))
                .count();
    }

    /** Chooses the delimiter that splits the first lines into the most numbers and the fewest words. */
    static char delimiterOf(String text) {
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
                    .mapToLong(row -> row.cells().stream().anyMatch(UNDIVIDED.asMatchPredicate())
                            ? -1
                            : 2 * row.numbers() - row.words())
                    .sum();
        } catch (CsvParseException notThisOne) {
            return Long.MIN_VALUE;
        }
    }

    static List<Row> split(String text, char delimiter) {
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
