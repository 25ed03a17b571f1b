package org.pointflux.runner.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pointflux.api.Context;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.space.Operators;

/** The figures of summary.json. */
public final class Summary implements OutputFolder.Content {
    public static final String FILE = "summary.json";

    private final Map<String, Object> figures = new LinkedHashMap<>();
    private final Map<String, Object> seconds = new LinkedHashMap<>();

    /** Starts with the figures of the set-up. */
    public Summary(Operators operators, Context context, double setupSeconds) {
        put("version", 1);
        put("points", operators.cloud().share().wholeSize());
        put("edges", operators.totalEdges());
        put("volume", operators.totalVolume());
        put("threads", context.threads());
        put("ranks", operators.cloud().share().ranks().size());
        put("seconds", seconds);
        seconds("setup", setupSeconds);
        put("setup_seconds", context.seconds());
        figures.putAll(context.counts());
    }

    /** The size of a cloud, in words. */
    public static String size(Operators operators) {
        return String.format(
                Locale.ROOT, "%,d points, %,d edges", operators.cloud().share().wholeSize(), operators.totalEdges());
    }

    /** Pairs names with values. */
    public static Map<String, Object> named(List<String> names, List<?> values) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int k = 0; k < names.size(); k++) {
            map.put(names.get(k), values.get(k));
        }
        return map;
    }

    /** Adds a number, string or boolean, or a list or map of such. */
    public void put(String name, Object value) {
        figures.put(name, value);
    }

    public void seconds(String name, double value) {
        seconds.put(name, value);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        JsonWriter json = new JsonWriter(text);
        json.setIndent("  ");
        write(json, figures);
        text.append('\n').flush();
    }

    private static void write(JsonWriter json, Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.beginObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(json.name(entry.getKey().toString()), entry.getValue());
            }
            json.endObject();
        } else if (value instanceof List<?> list) {
            json.beginArray();
            for (Object item : list) {
                write(json, item);
            }
            json.endArray();
        } else if (value instanceof Number number) {
            json.value(Double.isFinite(number.doubleValue()) ? number : null);
        } else if (value instanceof Boolean flag) {
            json.value(flag);
        } else {
            json.value(value.toString());
        }
    }
}
