package org.pointflux.geometry.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.pointflux.api.InputException;

/** A closed chain of named sides. Side i runs from vertex i to the next. */
record Ring(List<Coordinate> vertices, List<String> names) {
    /** Accepts a chain that is closed or not, and drops repeated vertices along with their sides of no length. */
    static Ring of(List<Coordinate> vertices, IntFunction<String> nameOfSide) {
        List<Coordinate> kept = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            if (!vertices.get(i).equals2D(vertices.get((i + 1) % vertices.size()))) {
                kept.add(vertices.get(i));
                names.add(nameOfSide.apply(i));
            }
        }
        if (kept.size() < 3) {
            throw new InputException("An outline needs at least 3 distinct vertices; this has "
                    + Math.max(kept.size(), Math.min(1, vertices.size())) + ".");
        }
        return new Ring(kept, names);
    }

    int size() {
        return vertices.size();
    }

    Coordinate vertex(int i) {
        return vertices.get(i % size());
    }

    Coordinate[] closed() {
        return IntStream.rangeClosed(0, size()).mapToObj(this::vertex).toArray(Coordinate[]::new);
    }

    boolean isClockwise() {
        return Area.ofRingSigned(closed()) > 0;
    }
}
