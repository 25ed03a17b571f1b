package org.pointflux.geometry.outline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.locationtech.jts.geom.Coordinate;
import org.pointflux.api.InputException;
import org.pointflux.input.NumberTable;
import org.pointflux.input.Places;

/**
 * Reads vertices from rows of numbers: CSV, or an airfoil. A further ring starts where a column {@code ring} changes,
 * or after a return to the first vertex.
 */
final class VertexTable {
    private VertexTable() {}

    static Chains read(Path path, String text) {
        Places places = airfoilWithRemarks(path, text).orElseGet(() -> Places.of(path, text));
        NumberTable table = places.table();
        List<Coordinate> vertices = vertices(places);
        Chains chains = new Chains(path);
        chains.system = places.isGeographic() ? ReferenceSystem.DEGREES : ReferenceSystem.UNSTATED;
        // What stands above an airfoil is its name.
        if (table.width() > 2 || !Airfoil.isWhole(vertices)) {
            chains.warnings.addAll(places.warnings());
        }
        if (Airfoil.isLednicer(vertices)) {
            chains.rings.add(Airfoil.lednicer(vertices, table.place(0)));
            return chains;
        }
        OptionalInt ring = table.column(List.of("ring", "part"));
        List<Coordinate> chain = new ArrayList<>();
        for (int row = 0; row < vertices.size(); row++) {
            Coordinate vertex = vertices.get(row);
            boolean closed = chain.size() > 3
                    && chain.get(0).equals2D(chain.get(chain.size() - 1))
                    && !chain.get(0).equals2D(chain.get(chain.size() / 2));
            boolean starts = ring.isPresent()
                    ? row > 0 && !table.text(row, ring.getAsInt()).equals(table.text(row - 1, ring.getAsInt()))
                    : closed && !vertex.equals2D(chain.get(0));
            if (starts) {
                chains.rings.add(chain);
                chain = new ArrayList<>();
            }
            chain.add(vertex);
        }
        chains.rings.add(chain);
        return chains;
    }

    /** Only an airfoil may have remarks below its rows. In another table, they could be rows that went wrong. */
    private static Optional<Places> airfoilWithRemarks(Path path, String text) {
        try {
            return Airfoil.withoutRemarks(text)
                    .map(head -> Places.of(path, head))
                    .filter(places -> Airfoil.isWhole(vertices(places)));
        } catch (InputException reportedForTheWholeText) {
            return Optional.empty();
        }
    }

    private static List<Coordinate> vertices(Places places) {
        return places.positions(2).stream()
                .map(position -> new Coordinate(position[0], position[1]))
                .toList();
    }
}
