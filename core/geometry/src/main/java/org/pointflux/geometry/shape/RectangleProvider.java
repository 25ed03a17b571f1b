package org.pointflux.geometry.shape;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.polygon.Polygons;
import org.pointflux.geometry.polygon.Ring;

/** Offers {@code rectangle}. */
public final class RectangleProvider implements Shape.Provider {
    private static final List<String> SIDES = List.of("bottom", "right", "top", "left");

    @Override
    public String name() {
        return "rectangle";
    }

    @Override
    public String description() {
        return "A rectangle along the axes, with the sides left, right, bottom and top.";
    }

    @Override
    public List<Option<?>> options() {
        return BoxOptions.OPTIONS;
    }

    @Override
    public Shape create(Settings settings) {
        Bounds box = BoxOptions.read(settings, 2);
        List<Coordinate> corners = List.of(
                new Coordinate(box.min(0), box.min(1)),
                new Coordinate(box.max(0), box.min(1)),
                new Coordinate(box.max(0), box.max(1)),
                new Coordinate(box.min(0), box.max(1)));
        return new Polygons(List.of(
                List.of(Ring.of(corners, side -> settings.find(BoxOptions.NAME).orElse(SIDES.get(side))))));
    }
}
