package org.pointflux.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.input.header.Axes;
import org.pointflux.input.header.Heading;

/**
 * The row that names a table's columns.
 *
 * @param index its place among the rows, or -1 if there is none
 * @param headings the heading of each column, with its unit
 * @param recognised whether it has known names. If not, only its shape tells it from a title.
 */
record Header(int index, List<String> headings, boolean recognised) {
    static final Header NONE = new Header(-1, List.of(), false);

    /** A header that was typed above a program's output may be divided otherwise than the rows below it. */
    private static final List<Pattern> OTHER_DELIMITERS = Stream.of("\\s*[,;|]\\s*", "\\s{2,}|\\t", "\\s+(?![(\\[])")
            .map(Pattern::compile)
            .toList();

    /** The rows above a table's first row of data, among which its header is sought. */
    record Preamble(String text, List<Row> rows, Row data, char delimiter) {
        /** The last row that has some of the given names. */
        Header withNames(Collection<String> known) {
            for (int k = rows.size() - 1; k >= 0; k--) {
                if (hasNames(cells(k), known)) {
                    return new Header(k, withUnits(cells(k), k), true);
                }
            }
            return NONE;
        }

        /** The last row that names coordinates or a time, or else the last that has a word for each column. */
        Header any() {
            Header named = withNames(Axes.NAMES);
            List<String> lines = text.lines().limit(data.line()).toList();
            Header unknown = NONE;
            for (int k = rows.size() - 1; k > named.index; k--) {
                List<String> cells = cells(k);
                Optional<List<String>> understood = delimiter != ' '
                                && cells.size() >= Math.max(2, data.cells().size())
                                && namesPlaceOrTime(cells)
                        ? Optional.of(cells)
                        : divisions(lines.get((int) rows.get(k).line() - 1))
                                .filter(other -> other.size() == data.cells().size() && namesPlaceOrTime(other))
                                .findFirst();
                // Below a header with coordinates, only a row that names them too replaces it.
                if (understood.isPresent()
                        && (!named.recognised
                                || Axes.of(Heading.of(understood.get())).isPresent())) {
                    return new Header(k, withUnits(understood.get(), k), true);
                }
                if (unknown.index < 0
                        && cells.size() == data.cells().size()
                        && !holdsValues(cells)
                        && !isUnits(cells)) {
                    unknown = new Header(k, withUnits(cells, k), false);
                }
            }
            return named.recognised ? named : unknown;
        }

        /** With spaces as delimiters the test is stricter, since a title such as "Clark Y airfoil" holds a known name. */
        private boolean hasNames(List<String> cells, Collection<String> known) {
            List<String> names = cells.stream().map(Heading::name).toList();
            long found = names.stream().filter(known::contains).count();
            if (delimiter == ' ') {
                return found > 0
                        && names.size() <= data.cells().size() + 4
                        && (found > 1 || (names.size() == data.cells().size() && known.contains(names.get(0))));
            }
            return found > 0 && names.size() >= Math.min(2, data.numbers());
        }

        /** A row's cells. Between spaces, a unit in brackets belongs to the name before it. */
        private List<String> cells(int index) {
            List<String> cells = new ArrayList<>();
            for (String cell : rows.get(index).cells()) {
                if (delimiter != ' ' || !Heading.name(cell).isEmpty()) {
                    cells.add(cell);
                } else if (!cells.isEmpty()) {
                    cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + cell);
                }
            }
            return cells;
        }

        /** Adds the units from the row below, if that holds any. */
        private List<String> withUnits(List<String> cells, int index) {
            List<String> units = index + 1 < rows.size() ? rows.get(index + 1).cells() : List.of();
            return IntStream.range(0, cells.size())
                    .mapToObj(k -> k < units.size()
                                    && Heading.isUnit(units.get(k))
                                    && Heading.of(cells.get(k)).unit().isEmpty()
                            ? cells.get(k) + " (" + units.get(k).replaceAll("[()\\[\\]]", "") + ")"
                            : cells.get(k))
                    .toList();
        }

        private static Stream<List<String>> divisions(String line) {
            String bare = Row.COMMENT.matcher(line.strip()).replaceFirst("").replace("\"", "");
            return OTHER_DELIMITERS.stream()
                    .map(other -> other.splitAsStream(bare).toList());
        }

        /** Whether a row has numbers, dates or clock times, as a line of metadata such as "Date, 2024-05-01" does. */
        private static boolean holdsValues(List<String> cells) {
            return cells.stream().anyMatch(cell -> Numbers.isNumber(cell) || cell.matches("\\d+[-/:.]\\d.*"));
        }

        private static boolean isUnits(List<String> cells) {
            return cells.stream().allMatch(cell -> cell.isEmpty() || Heading.isUnit(cell));
        }

        private static boolean namesPlaceOrTime(List<String> cells) {
            List<Heading> headings = Heading.of(cells);
            return !holdsValues(cells)
                    && !isUnits(cells)
                    && (Axes.of(headings)
                                    .filter(axes -> axes.columns().size() > 1)
                                    .isPresent()
                            || Heading.find(headings, List.of("time")).isPresent());
        }
    }

    List<String> names() {
        return headings.stream().map(Heading::name).toList();
    }
}
