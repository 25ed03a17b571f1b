package org.pointflux.casefile.reader;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Projection;
import org.pointflux.geometry.Interpolator;
import org.pointflux.input.NumberTable;
import org.pointflux.input.Places;
import org.pointflux.input.TextFile;
import org.pointflux.kernel.place.PlaceFunction;

/** A field that is given as a table of places and values, such as soundings of a bed. */
final class TabulatedField {
    static final Option<Path> PATH = Option.path("path", "A table of places and values.");

    private static final List<String> VALUES = List.of("bed", "value", "elevation", "height", "level", "z", "manning");
    private static final int MOST_MEGABYTES = 500;

    private TabulatedField() {}

    static Field read(Path path, Optional<Domain> domain) {
        Optional<Projection> projection = domain.flatMap(Domain::projection);
        Places places = Places.of(path, TextFile.read(path, MOST_MEGABYTES));
        NumberTable table = places.table();
        int dimension = Math.min(2, table.header().isEmpty() ? table.width() - 1 : places.coordinates());
        int column = table.column(VALUES).orElseGet(() -> {
            if (table.width() != dimension + 1
                    || dimension == 0
                    || table.header().contains("depth")) {
                throw new InputException(path + " needs the columns x, y and one named " + String.join(", ", VALUES)
                        + ". A bed is a height: turn depths into negative numbers.");
            }
            return IntStream.range(0, table.width())
                    .filter(k -> IntStream.range(0, dimension).noneMatch(axis -> places.column(axis) == k))
                    .findFirst()
                    .orElseThrow();
        });
        UnaryOperator<double[]> toPlane = !places.isGeographic()
                ? place -> place
                : place -> projection
                        .orElseThrow(() ->
                                new InputException(path + " is in longitude and latitude, but the outline is not."))
                        .position(place[0], place[1]);
        List<double[]> positions =
                places.positions(dimension).stream().map(toPlane).toList();
        double size =
                Math.abs(positions.get(positions.size() / 2)[0] - positions.get(0)[0])
                        + Math.abs(positions.get(positions.size() - 1)[dimension - 1]
                                - positions.get(0)[dimension - 1]);
        PointCloud.Builder points = PointCloud.builder(dimension);
        positions.forEach(position -> points.add(position, size > 0 ? size / positions.size() : 1));
        double[] values = IntStream.range(0, table.size())
                .mapToDouble(row -> table.number(row, column))
                .toArray();
        PointCloud cloud = points.build();
        Bounds box = cloud.bounds();
        if (domain.map(Domain::bounds)
                .filter(region -> IntStream.range(0, Math.min(dimension, region.dimension()))
                        .anyMatch(axis -> box.min(axis) > region.max(axis) || box.max(axis) < region.min(axis)))
                .isPresent()) {
            throw new InputException(path + " lies wholly outside the domain; its first place is "
                    + Messages.place(positions.get(0)) + ". Check its units and origin.");
        }
        Interpolator interpolator = new Interpolator(cloud, Context.standard());
        return new PlaceFunction(dimension, place -> interpolator.at(place).apply(i -> values[i]));
    }
}
