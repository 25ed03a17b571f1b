package org.pointflux.output.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.run.Solution;
import org.pointflux.output.file.FileNames;
import org.pointflux.output.picture.Coloring;
import org.pointflux.output.picture.Painter;
import org.pointflux.output.picture.Subject;

/** maps/NAME.png: a picture of each running quantity at the end of a run. */
public final class MapPictures implements OutputFormat {
    private final Painter painter;
    private final List<Entry> maps;
    private final Map<String, String> stems;

    /** One running quantity, and how it is drawn. */
    public record Entry(String name, Subject subject, Coloring coloring) {}

    public MapPictures(Painter painter, List<Entry> maps) {
        this.painter = painter;
        this.maps = maps;
        this.stems = FileNames.distinct(maps.stream().map(Entry::name).toList());
    }

    @Override
    public List<String> files() {
        return maps.stream().map(this::file).toList();
    }

    @Override
    public void write(int frame, Solution solution, OutputFolder folder) {
        // Only the last state is drawn.
    }

    @Override
    public void finish(Solution last, OutputFolder folder) throws IOException {
        for (Entry map : maps) {
            String kind =
                    switch (map.subject) {
                        case ACCUMULATED -> "accumulated";
                        case ARRIVAL -> "first time";
                        default -> "greatest";
                    };
            folder.write(file(map), painter.png(last, map.name, map.coloring, kind + ", up to " + last.when()));
        }
    }

    private String file(Entry map) {
        return "maps/" + Objects.requireNonNull(stems.get(map.name)) + ".png";
    }
}
