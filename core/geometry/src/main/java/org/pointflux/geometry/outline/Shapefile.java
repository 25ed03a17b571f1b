package org.pointflux.geometry.outline;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.pointflux.api.InputException;
import org.pointflux.geometry.polygon.Ring;

/** Reads the polygons or lines of a .shp file, as in ESRI's "Shapefile Technical Description" (1998). Z and M are ignored. */
final class Shapefile {
    private static final int FILE_CODE = 9994;
    private static final int FILE_HEADER = 100;
    private static final int FILE_LENGTH_AT = 24;
    private static final int RECORD_HEADER = 8;
    private static final int BOX = 4 * Double.BYTES;
    private static final List<Integer> POLYLINES = List.of(3, 13, 23);
    private static final List<Integer> POLYGONS = List.of(5, 15, 25);

    private Shapefile() {}

    static Chains read(Path path, byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        if (bytes.length < FILE_HEADER || file.getInt(0) != FILE_CODE) {
            throw new InputException(path + " is not a shapefile: it lacks the header of one.");
        }
        Chains chains = new Chains(path);
        // Lengths are big-endian, and count 16-bit words.
        long end = 2L * file.getInt(FILE_LENGTH_AT);
        int at = FILE_HEADER;
        for (int record = 1; at < end; record++) {
            try {
                int length = Math.multiplyExact(2, file.getInt(at + Integer.BYTES));
                record(file.slice(at + RECORD_HEADER, length).order(ByteOrder.LITTLE_ENDIAN), chains);
                at += RECORD_HEADER + length;
            } catch (IndexOutOfBoundsException
                    | BufferUnderflowException
                    | IllegalArgumentException
                    | ArithmeticException e) {
                throw new InputException(
                        path + " is cut short or damaged in record " + record + ". Export it again.", e);
            }
        }
        return chains;
    }

    private static void record(ByteBuffer content, Chains chains) {
        int type = content.getInt();
        if (!POLYGONS.contains(type) && !POLYLINES.contains(type)) {
            return;
        }
        content.position(content.position() + BOX);
        int parts = content.getInt();
        int points = content.getInt();
        List<Integer> starts = Stream.generate(content::getInt).limit(parts).toList();
        List<Coordinate> vertices = Stream.generate(() -> new Coordinate(content.getDouble(), content.getDouble()))
                .limit(points)
                .toList();
        if (!vertices.stream().allMatch(Coordinate::isValid)) {
            throw new IllegalArgumentException("A coordinate is not finite");
        }
        List<List<Coordinate>> pieces = new ArrayList<>();
        for (int k = 0; k < parts; k++) {
            pieces.add(vertices.subList(starts.get(k), k + 1 < parts ? starts.get(k + 1) : points));
        }
        if (POLYGONS.contains(type)) {
            chains.polygons.addAll(polygons(pieces));
        } else {
            chains.lines.addAll(pieces);
        }
    }

    /** A ring with what is needed to tell whether it holds another. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Outer(List<List<Coordinate>> rings, Envelope box, Coordinate[] closed) {
        /** A hole may touch its outer ring, so the first vertex that is not on it decides. */
        boolean holds(List<Coordinate> ring, Envelope other) {
            return box.covers(other)
                    && ring.stream()
                                    .mapToInt(vertex -> PointLocation.locateInRing(vertex, closed))
                                    .filter(location -> location != Location.BOUNDARY)
                                    .findFirst()
                                    .orElse(Location.EXTERIOR)
                            == Location.INTERIOR;
        }
    }

    /**
     * Sorts a record's rings into polygons. Outer rings should run clockwise and holes anticlockwise, but writers get that
     * wrong. So a hole is a ring that lies directly within an outer ring.
     */
    private static List<List<List<Coordinate>>> polygons(List<List<Coordinate>> rings) {
        List<Outer> largestFirst = rings.stream()
                .map(ring -> new Outer(
                        new ArrayList<>(List.of(ring)),
                        Ring.envelope(ring),
                        Stream.concat(ring.stream(), ring.stream().limit(1)).toArray(Coordinate[]::new)))
                .sorted(Comparator.comparingDouble(ring -> -Area.ofRing(ring.closed())))
                .toList();
        List<List<List<Coordinate>>> polygons = new ArrayList<>();
        boolean[] hole = new boolean[rings.size()];
        for (int k = 0; k < hole.length; k++) {
            Outer ring = largestFirst.get(k);
            int parent = k - 1;
            while (parent >= 0 && !largestFirst.get(parent).holds(ring.rings().get(0), ring.box())) {
                parent--;
            }
            hole[k] = parent >= 0 && !hole[parent];
            if (hole[k]) {
                largestFirst.get(parent).rings().add(ring.rings().get(0));
            } else {
                polygons.add(ring.rings());
            }
        }
        return polygons;
    }
}
