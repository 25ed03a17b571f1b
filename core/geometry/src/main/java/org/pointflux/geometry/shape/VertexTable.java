package org.pointflux.geometry.shape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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

    static OutlineFile.Chains read(Path path, String text) {
        Places places = Places.of(path, text);
        NumberTable table = places.table();
        List<Coordinate> vertices = places.positions(2).stream()
                .map(position -> new Coordinate(position[0], position[1]))
                .toList();
        OutlineFile.Chains chains = new OutlineFile.Chains();
        chains.geographic = places.isGeographic();
        if (isLednicer(vertices)) {
            chains.loose.add(lednicer(vertices, table.place(0)));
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
                chains.loose.add(chain);
                chain = new ArrayList<>();
            }
            chain.add(vertex);
        }
        chains.loose.add(chain);
        return chains;
    }

    /**
     * Tells whether the first row holds the point counts of the two surfaces, as in Lednicer order. It does if they are
     * whole numbers that add up to the rows, or that lie far off a unit chord.
     */
    private static boolean isLednicer(List<Coordinate> rows) {
        Coordinate counts = rows.get(0);
        if (counts.x < 3
                || counts.y < 3
                || counts.x != Math.rint(counts.x)
                || counts.y != Math.rint(counts.y)
                || rows.size() < 7) {
            return false;
        }
        boolean addsUp = counts.x + counts.y == rows.size() - 1 && rows.get(1).x == rows.get(1 + (int) counts.x).x;
        return addsUp || rows.stream().skip(1).allMatch(vertex -> Math.abs(vertex.x) < 1.1 && Math.abs(vertex.y) < 0.6);
    }

    /** In Lednicer order both surfaces run from the leading edge, so the upper one is reversed. */
    private static List<Coordinate> lednicer(List<Coordinate> rows, String place) {
        Coordinate counts = rows.get(0);
        if (counts.x + counts.y != rows.size() - 1) {
            throw new InputException(place + ": this row announces " + (long) counts.x + " and " + (long) counts.y
                    + " points for the two surfaces, but " + (rows.size() - 1) + " follow.");
        }
        List<Coordinate> ring = new ArrayList<>(rows.subList(1, 1 + (int) counts.x));
        Collections.reverse(ring);
        ring.addAll(rows.subList(1 + (int) counts.x, rows.size()));
        return ring;
    }
}
