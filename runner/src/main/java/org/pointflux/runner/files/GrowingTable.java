package org.pointflux.runner.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import org.pointflux.output.Csv;

/** A CSV file that gets a row at a time. Each row reaches the file at once, so it can be watched. */
public final class GrowingTable implements AutoCloseable {
    private final Folder folder;
    private final String name;
    private final OutputStream out;
    private final Csv csv;

    /** Opens a table, and writes its header if it has none. */
    public GrowingTable(Folder folder, String name, List<String> header) throws IOException {
        this.folder = folder;
        this.name = name;
        this.out = folder.append(name);
        this.csv = new Csv(out);
        if (Files.size(folder.path(name)) == 0) {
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

    @Override
    public void close() throws IOException {
        out.close();
    }
}
