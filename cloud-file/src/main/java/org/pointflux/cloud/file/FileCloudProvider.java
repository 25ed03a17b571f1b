package org.pointflux.cloud.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.input.Places;
import org.pointflux.input.TextFile;

/** Offers {@code file}. */
public final class FileCloudProvider implements PointCloudGenerator.Provider {
    private static final Option<Path> PATH =
            Option.path("path", "A Gmsh 2.2 or 4.1 mesh, an SU2 mesh, or a table of points.");
    private static final Option<List<String>> IGNORE = Option.texts(
                    "ignore",
                    "Groups or markers of a mesh that are no boundaries, such as a curve between two regions.")
            .optional();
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
        return List.of(PATH, IGNORE);
    }

    @Override
    public PointCloudGenerator create(Settings settings) {
        try {
            return read(settings.get(PATH), settings.find(IGNORE).orElse(List.of()));
        } catch (InputException e) {
            throw e.key().equals(Optional.of(IGNORE.name()))
                    ? e
                    : InputException.at(PATH.name(), String.valueOf(e.getMessage()));
        }
    }

    private static PointCloudGenerator read(Path path, List<String> ignored) {
        if (GmshBinary.begins(path)) {
            return cloud(path, Gmsh.read(new GmshBinary(path, TextFile.bytes(path, MOST_MEGABYTES))), ignored);
        }
        String text = TextFile.read(path, MOST_MEGABYTES);
        if (text.contains("$MeshFormat") || text.startsWith("$NOD")) {
            return cloud(path, Gmsh.read(new GmshText(new LineScanner(path, text))), ignored);
        }
        if (SU2.matcher(text).find()) {
            return cloud(path, Su2.read(new LineScanner(path, text)), ignored);
        }
        if (!ignored.isEmpty()) {
            throw InputException.at(IGNORE.name(), path + " is a table, and only a mesh has groups to ignore.");
        }
        Places places = Places.of(path, text);
        return places.table().column(List.of("nx", "ny", "weight")).isPresent()
                ? FaceTable.read(path, places)
                : new InteriorPoints(path, places);
    }

    private static PointCloudGenerator cloud(Path path, Mesh mesh, List<String> ignored) {
        MeshTopology topology = mesh.topology(path);
        for (String group : ignored) {
            if (!topology.groups.contains(group)) {
                throw InputException.at(IGNORE.name(), Messages.unknown("group", group, topology.groups));
            }
        }
        return new MeshCloud(path, topology, ignored, List.of());
    }
}
