package org.pointflux.geometry.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.polygon.Polygons;
import org.pointflux.geometry.polygon.Ring;

/** Offers {@code polygon}. */
public final class PolygonProvider implements Shape.Provider {
    private static final Option<List<double[]>> VERTICES = Option.points("vertices", "The corners, either way round.");
    private static final Option<String> NAME =
            Option.text("name", "One name for all sides.").orElse("polygon");
    private static final Option<List<String>> NAMES = Option.texts(
                    "names", "A name for each side, from vertex i to i + 1; they may repeat.")
            .replacing(NAME.name());

    @Override
    public String name() {
        return "polygon";
    }

    @Override
    public String description() {
        return "A polygon through the given corners.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(VERTICES, NAME, NAMES);
    }

    @Override
    public Shape create(Settings settings) {
        List<Coordinate> vertices = new ArrayList<>();
        for (double[] vertex : settings.get(VERTICES)) {
            if (vertex.length != 2) {
                throw InputException.at(
                        VERTICES.name(), "the vertex " + Messages.place(vertex) + " needs two coordinates.");
            }
            vertices.add(new Coordinate(vertex[0], vertex[1]));
        }
        int count = vertices.size();
        int sides = count > 1 && vertices.get(0).equals2D(vertices.get(count - 1)) ? count - 1 : count;
        List<String> names = settings.find(NAMES).orElse(Collections.nCopies(sides, settings.get(NAME)));
        if (names.size() != sides) {
            throw InputException.at(
                    NAMES.name(),
                    "names needs one entry for each of the " + sides + " sides; it has " + names.size() + ".");
        }
        try {
            return new Polygons(List.of(List.of(Ring.of(vertices, names::get))));
        } catch (InputException e) {
            throw InputException.at(VERTICES.name(), String.valueOf(e.getMessage()));
        }
    }
}
