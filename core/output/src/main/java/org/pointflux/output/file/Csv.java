package org.pointflux.output.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.space.Operators;

/** Writes rows of comma-separated values: numbers at full precision, and text that a spreadsheet will not run. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("(?s)\\s*[=+@-].*");
    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9.]+([eE][+-]?[0-9]+)?");

    private final CsvWriter writer;

    /** Leaves the stream open; call {@link #flush} at the end. */
    public Csv(OutputStream out) {
        writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, UTF_8);
    }

    /** Writes a whole table. */
    public static OutputFolder.Content table(List<String> header, List<? extends List<?>> rows) {
        return out -> {
            Csv csv = new Csv(out);
            csv.row(header);
            rows.forEach(csv::row);
            csv.flush();
        };
    }

    /** Writes a row for each of the given points: its coordinates, its volume, and its value in each column. */
    public static OutputFolder.Content points(
            Operators operators, int[] points, List<String> names, double[][] columns) {
        return out -> {
            Csv csv = new Csv(out);
            List<Object> row = new ArrayList<>(axes(operators.cloud().dimension()));
            row.add("volume");
            row.addAll(names);
            csv.row(row);
            for (int point : points) {
                row.clear();
                Arrays.stream(operators.cloud().position(point)).forEach(row::add);
                row.add(operators.volume(point));
                Arrays.stream(columns).forEach(column -> row.add(column[point]));
                csv.row(row);
            }
            csv.flush();
        };
    }

    /** For each column of a table that this class wrote, its place among some names, or -1. */
    public static List<Integer> columnsOf(Path table, List<String> names) throws IOException {
        List<String> cells = names.stream().map(Csv::cell).toList();
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(table)) {
            List<String> header = reader.iterator().next().getFields();
            return header.equals(cells)
                    ? IntStream.range(0, cells.size()).boxed().toList()
                    : header.stream().map(cells::indexOf).toList();
        }
    }

    /** The names of the coordinates. */
    public static List<String> axes(int dimension) {
        return List.of("x", "y", "z").subList(0, dimension);
    }

    /** Writes one row. A NaN is an empty cell. */
    public void row(List<?> cells) {
        writer.writeRecord(cells.stream().map(Csv::cell).toList());
    }

    /** Hands all rows to the stream. */
    public void flush() throws IOException {
        writer.flush();
    }

    private static String cell(Object value) {
        if (value instanceof Number number) {
            return Double.isNaN(number.doubleValue()) ? "" : number.toString();
        }
        String text = value.toString();
        return FORMULA.matcher(text).matches() && !NUMBER.matcher(text).matches() ? "'" + text : text;
    }
}
