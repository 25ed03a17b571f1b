package org.pointflux.geometry.outline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.geometry.polygon.Polygons;
import org.pointflux.geometry.polygon.Ring;

/** The chains of vertices that a reader found in one file. */
final class Chains {
    static final int MOST_VERTICES = 2_000_000;

    /** A line counts as closed if its ends are this fraction of its size apart, since files round their coordinates. */
    private static final double CLOSED = 1e-6;

    final Path path;

    /** Each an outer ring and its holes. */
    final List<List<List<Coordinate>>> polygons = new ArrayList<>();

    /** Rings that are still to be nested. They need not repeat their first vertex. */
    final List<List<Coordinate>> rings = new ArrayList<>();

    /** Lines, which may be rings or pieces of rings. */
    final List<List<Coordinate>> lines = new ArrayList<>();

    final List<String> warnings = new ArrayList<>();

    ReferenceSystem system = ReferenceSystem.UNSTATED;

    Chains(Path path) {
        this.path = path;
    }

    void warn(String message) {
        warnings.add(path.getFileName() + ": " + message);
    }

    Stream<Coordinate> vertices() {
        return Stream.of(polygons.stream().flatMap(List::stream), rings.stream(), lines.stream())
                .flatMap(Function.identity())
                .flatMap(List::stream);
    }

    boolean areInRangeOfDegrees() {
        return vertices().allMatch(Chains::couldBeDegrees);
    }

    static boolean couldBeDegrees(Coordinate vertex) {
        return Math.abs(vertex.x) <= 360 && Math.abs(vertex.y) <= 90;
    }

    /** The parts, each an outer ring and its holes, after a change to each vertex. */
    List<List<Ring>> parts(String name, UnaryOperator<Coordinate> change) {
        Function<List<Coordinate>, List<Coordinate>> changed =
                chain -> chain.stream().map(change).toList();
        Function<List<Coordinate>, Ring> ring = chain -> Ring.of(chain, side -> name);
        try {
            Stream<List<Coordinate>> loose = Stream.concat(
                    rings.stream().map(changed),
                    joined(lines.stream().map(changed).toList()).stream());
            return Polygons.merged(Stream.concat(
                            polygons.stream()
                                    .filter(polygon -> !polygon.isEmpty())
                                    .map(polygon -> polygon.stream()
                                            .map(changed.andThen(ring))
                                            .toList()),
                            Ring.nested(loose.map(ring).toList()).stream())
                    .toList());
        } catch (InputException e) {
            throw new InputException(path + ": " + e.getMessage(), e);
        }
    }

    /** Joins the open lines that meet end to end, as the pieces of a coast do, and warns of those that stay open. */
    private List<List<Coordinate>> joined(List<List<Coordinate>> all) {
        List<List<Coordinate>> whole = new ArrayList<>();
        GeometryFactory factory = new GeometryFactory();
        LineMerger merger = new LineMerger();
        for (List<Coordinate> line : all) {
            if (isClosed(line)) {
                whole.add(line);
            } else {
                merger.add(factory.createLineString(line.toArray(Coordinate[]::new)));
            }
        }
        Collection<?> merged = merger.getMergedLineStrings();
        merged.forEach(line -> whole.add(List.of(((LineString) line).getCoordinates())));
        List<List<Coordinate>> open =
                whole.stream().filter(line -> !isClosed(line)).toList();
        if (!open.isEmpty()) {
            List<Coordinate> line = open.get(0);
            warn("an open line is closed by a straight side from " + place(line.get(line.size() - 1)) + " to "
                    + place(line.get(0)) + (open.size() > 1 ? ", and " + (open.size() - 1) + " more likewise" : "")
                    + ". Check that this is meant.");
        }
        return whole;
    }

    private static boolean isClosed(List<Coordinate> line) {
        return line.isEmpty()
                || line.get(0).distance(line.get(line.size() - 1))
                        <= CLOSED * Ring.envelope(line).getDiameter();
    }

    private static String place(Coordinate vertex) {
        return Messages.place(new double[] {vertex.x, vertex.y});
    }
}
