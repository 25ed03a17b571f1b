package org.pointflux.runner.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pointflux.output.Csv;

/** A CSV file of numbers that gets a row at a time. Each row reaches the file at once, so it can be watched. */
public final class GrowingTable implements AutoCloseable {
    private static final int MOST_PLOTTED = 3000;

    private final Folder folder;
    private final String name;
    private final List<String> header;
    private final OutputStream out;
    private final Csv csv;

    /** Opens a table, cuts it back to so many bytes, and writes its header if it then has none. */
    public GrowingTable(Folder folder, String name, List<String> header, long bytes) throws IOException {
        this.folder = folder;
        this.name = name;
        this.header = header;
        this.out = folder.append(name);
        this.csv = new Csv(out);
        if (folder.leads()) {
            try (FileChannel file = FileChannel.open(folder.path(name), StandardOpenOption.WRITE)) {
                file.truncate(bytes);
            }
        }
        if (bytes() == 0) {
            add(header);
        }
    }

    public void add(List<?> row) throws IOException {
        try {
            csv.row(row);
            csv.flush();
        } catch (IOException e) {
            throw folder.failure(name, e);
        } catch (UncheckedIOException e) {
            throw folder.failure(name, Objects.requireNonNull(e.getCause()));
        }
    }

    public long bytes() throws IOException {
        return !folder.leads() ? 0 : Files.size(folder.path(name));
    }

    /** The columns so far, by name, with as many of the rows as a plot can show. */
    public Function<String, double[]> columns() throws IOException {
        long stride = 1 + bytes() / (20L * header.size() * MOST_PLOTTED);
        AtomicLong count = new AtomicLong();
        try (Stream<String> lines = Files.lines(folder.path(name))) {
            List<String[]> rows = lines.skip(1)
                    .filter(line -> count.getAndIncrement() % stride == 0)
                    .map(line -> line.split(",", -1))
                    .filter(row -> row.length == header.size())
                    .toList();
            return column -> rows.stream()
                    .map(row -> row[header.indexOf(column)])
                    .mapToDouble(cell -> cell.matches("-?[\\d.]+(E-?\\d+)?") ? Double.parseDouble(cell) : Double.NaN)
                    .toArray();
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
