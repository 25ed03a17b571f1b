package org.pointflux.cloud.file;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.input.Places;
import org.pointflux.input.TextFile;

/** Offers {@code file}. */
public final class FileCloudProvider implements PointCloudGenerator.Provider {
    private static final Option<Path> PATH =
            Option.path("path", "A Gmsh 2.2 or 4.1 mesh, an SU2 mesh, or a table of points.");
    private static final int MOST_MEGABYTES = 1000;
    private static final Pattern SU2 = Pattern.compile("(?im)^\\s*(NDIME|NZONE)\\s*=");

    @Override
    public String name() {
        return "file";
    }

    @Override
    public String description() {
        return "Your own points. A mesh, or a table with nx, ny and weight, needs no [[shape]].";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PATH);
    }

    @Override
    public PointCloudGenerator create(Settings settings) {
        try {
            return read(settings.get(PATH));
        } catch (InputException e) {
            throw InputException.at(PATH.name(), String.valueOf(e.getMessage()));
        }
    }

    private static PointCloudGenerator read(Path path) {
        String text = TextFile.read(path, MOST_MEGABYTES);
        if (text.contains("$MeshFormat")) {
            return Gmsh.read(new LineScanner(path, text)).cloud(path);
        }
        if (SU2.matcher(text).find()) {
            return Su2.read(new LineScanner(path, text)).cloud(path);
        }
        Places places = Places.of(path, text);
        return places.table().column(List.of("nx", "ny", "weight")).isPresent()
                ? FaceTable.read(path, places)
                : new InteriorPoints(path, places);
    }
}
