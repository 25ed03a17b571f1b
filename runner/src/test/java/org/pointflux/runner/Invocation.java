package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One command, run in this process, and what came of it. */
public record Invocation(int status, String out, String err, Path folder) {
    public static final Path ROOT = Path.of(System.getProperty("pointflux.root"));

    /** Runs a command on a case, with {@code --set} before each argument that is no flag or flag's value. */
    public static Invocation of(String command, Path caseFile, Path folder, String... settings) {
        List<String> arguments = new ArrayList<>(List.of(command, caseFile.toString(), "--out", folder.toString()));
        for (String setting : settings) {
            arguments.add(setting.startsWith("--") ? setting : "--set=" + setting);
        }
        return execute(folder, arguments.toArray(new String[0]));
    }

    public static Invocation execute(Path folder, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
        return new Invocation(status, out.toString(), err.toString(), folder);
    }

    /** Runs an example, which must finish. It writes no frames unless the settings ask for them. */
    public static Invocation run(String example, Path folder, String... settings) {
        String[] all = Stream.concat(Stream.of("output.formats=[]"), Stream.of(settings))
                .toArray(String[]::new);
        return of("run", example(example), folder, all).succeeded();
    }

    public static Path example(String name) {
        return ROOT.resolve("examples").resolve(name + ".toml");
    }

    public Invocation succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** An entry of summary.json, by a path such as {@code totals.final.0}. */
    public JsonElement summary(String path) {
        JsonElement element = JsonParser.parseString(read("summary.json"));
        for (String step : path.split("\\.")) {
            element = element.isJsonArray()
                    ? element.getAsJsonArray().get(Integer.parseInt(step))
                    : element.getAsJsonObject().get(step);
        }
        return element;
    }

    public double figure(String path) {
        return summary(path).getAsDouble();
    }

    /** A column of a table in the output folder. An empty cell is NaN. */
    public double[] column(String file, String name) {
        return cells(file, name).stream()
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }

    public List<String> cells(String file, String name) {
        return de.siegmar.fastcsv.reader.CsvReader.builder().ofNamedCsvRecord(read(file)).stream()
                .map(row -> row.getField(name))
                .toList();
    }

    public String read(String file) {
        try {
            return Files.readString(folder.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
