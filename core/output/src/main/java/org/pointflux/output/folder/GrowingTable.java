package org.pointflux.output.folder;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pointflux.output.file.Csv;

/** A CSV file of numbers that gets a row at a time. Each row reaches the file at once, so it can be watched. */
public final class GrowingTable implements AutoCloseable {
    private static final int MOST_PLOTTED = 3000;

    private final ResultFolder folder;
    private final String name;
    private final List<String> header;
    private final OutputStream out;
    private final Csv csv;

    /**
     * For each column of the file, its place in the header, or -1. A resumed file keeps the columns that it began
     * with.
     */
    private final List<Integer> order;

    /** Opens a table, cuts it back to so many bytes, and writes its header if it then has none. */
    public GrowingTable(ResultFolder folder, String name, List<String> header, long bytes) throws IOException {
        this.folder = folder;
        this.name = name;
        this.header = header;
        this.out = folder.append(name);
        this.csv = new Csv(out);
        if (folder.isRoot()) {
            try (FileChannel file = ResultFolder.reopen(folder.path(name))) {
                file.truncate(bytes);
            }
        }
        order = bytes() == 0
                ? IntStream.range(0, header.size()).boxed().toList()
                : Csv.columnsOf(folder.path(name), header);
        if (bytes() == 0) {
            add(header);
        }
    }

    /**
     * The length of the whole rows at the start of a table, up to a limit in bytes. They end at any zero byte, since a
     * power cut can leave zeros where rows should be.
     */
    public static long wholeRows(Path path, long bytes) throws IOException {
        long whole = 0;
        try (InputStream in = Files.exists(path)
                ? new BufferedInputStream(Files.newInputStream(path))
                : InputStream.nullInputStream()) {
            for (long read = 1; read <= bytes; read++) {
                int next = in.read();
                if (next <= 0) {
                    break;
                }
                whole = next == '\n' ? read : whole;
            }
        }
        return whole;
    }

    public void add(List<?> row) throws IOException {
        try {
            csv.row(order.stream().map(k -> k < 0 ? Double.NaN : row.get(k)).toList());
            csv.flush();
        } catch (IOException e) {
            throw folder.failure(name, e);
        } catch (UncheckedIOException e) {
            throw folder.failure(name, Objects.requireNonNull(e.getCause()));
        }
    }

    public long bytes() throws IOException {
        return !folder.isRoot() ? 0 : Files.size(folder.path(name));
    }

    /** The columns so far, by name, with as many of the rows as a plot can show. */
    public Function<String, double[]> columns() throws IOException {
        long stride = 1 + bytes() / (20L * header.size() * MOST_PLOTTED);
        AtomicLong count = new AtomicLong();
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .extraFieldStrategy(FieldMismatchStrategy.SKIP)
                .missingFieldStrategy(FieldMismatchStrategy.SKIP)
                .ofCsvRecord(folder.path(name))) {
            List<CsvRecord> rows = reader.stream()
                    .skip(1)
                    .filter(row -> count.getAndIncrement() % stride == 0)
                    .toList();
            return column -> {
                int field = order.contains(header.indexOf(column)) ? order.indexOf(header.indexOf(column)) : -1;
                return rows.stream()
                        .mapToDouble(row -> field < 0 ? Double.NaN : number(row.getField(field)))
                        .toArray();
            };
        }
    }

    /** A cell may be empty, or damaged by a power cut. */
    private static double number(String cell) {
        try {
            return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
        } catch (NumberFormatException damaged) {
            return Double.NaN;
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
