package org.pointflux.casefile.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Projection;
import org.pointflux.geometry.Interpolator;
import org.pointflux.input.Places;
import org.pointflux.input.header.Axes;
import org.pointflux.input.header.Heading;
import org.pointflux.kernel.place.PlaceFunction;

/** Reads a table of places and values, such as soundings of a bed, and interpolates between them. */
final class Survey {
    /** Read as a profile along x, a hydrograph or a record of rain would give a steady flow of the wrong size. */
    private static final List<String> USUALLY_BY_TIME = List.of("rate", "rain");

    private final TableFile file;
    private final Optional<Domain> domain;
    private final Places places;

    /** The column of each coordinate. */
    private final List<Integer> axes;

    private Survey(TableFile file, Optional<Domain> domain) {
        this.file = file;
        this.domain = domain;
        Places found = Places.of(file.table);
        int dimension = dimension(found);
        this.places = switch (file.settings.get(TableFile.COORDINATES)) {
            case "lonlat" -> found.inDegrees();
            case "plane" -> found;
            default -> domain.filter(region -> dimension == 2).map(found::in).orElse(found);
        };
        this.axes = IntStream.range(0, places.isGeographic() ? 2 : dimension)
                .mapToObj(places::column)
                .toList();
    }

    static Field read(TableFile file, Optional<Domain> domain, TableWarnings warnings) {
        if (file.settings.find(TableFile.TIME_SCALE).isPresent()) {
            throw InputException.at(
                    TableFile.TIME_SCALE.name(),
                    file.path + " is no time series: that has a column time or t, and no places.");
        }
        if (Axes.of(file.headings).isEmpty() && file.headings.stream().limit(1).anyMatch(Heading::hintsAtTime)) {
            throw new InputException(file.path + ": it is not clear whether its rows are times or places; it has "
                    + Heading.list(file.headings) + ". Head the first column time, or x.");
        }
        Survey survey = new Survey(file, domain);
        survey.places.warnings().forEach(warnings::add);
        return survey.field();
    }

    private int dimension(Places found) {
        if (Axes.of(file.headings)
                .filter(named -> named.columns().size() == found.coordinates())
                .isPresent()) {
            // In a plane, or without a further column, z is a value.
            boolean solid = found.coordinates() == 3
                    && file.table.width() > 3
                    && domain.filter(region -> region.dimension() == 3).isPresent()
                    && !file.isConstant(found.column(2))
                    && !ValueColumn.isValue(file, file.headings.get(found.column(2)));
            return solid ? 3 : Math.min(2, found.coordinates());
        }
        int dimension = Math.max(1, file.table.width() - 1);
        if (file.headings.stream().limit(dimension).anyMatch(heading -> ValueColumn.isValue(file, heading))) {
            throw new InputException(file.path + ": it is not clear which columns are the places; it has "
                    + Heading.list(file.headings) + ". Head them x and y, or lon and lat.");
        }
        if (file.table.width() == 2) {
            if (file.key.equals("where")) {
                throw new InputException(file.path
                        + " may be an outline or a profile. Add inside = 1 if it is an outline, or a header.");
            }
            if (USUALLY_BY_TIME.contains(file.key)) {
                throw new InputException(file.path + " does not say that its first column holds times. Head that"
                        + " column time, with any unit, as in \"time (h)\"; or x, if it holds places.");
            }
            file.warn("its first column is taken as x. Head it x, or time if the table is a time series."
                    + " If it is an outline, add inside and outside.");
        }
        return dimension;
    }

    private Field field() {
        List<double[]> positions = positions();
        requireOneMoment(positions);
        // A table may give its places both ways.
        List<Integer> taken = IntStream.range(0, file.table.width())
                .filter(column -> axes.contains(column) || isOtherPlace(column))
                .boxed()
                .toList();
        double[] values = file.values(taken);
        int dimension = axes.size();
        double size =
                Math.abs(positions.get(positions.size() / 2)[0] - positions.get(0)[0])
                        + Math.abs(positions.get(positions.size() - 1)[dimension - 1]
                                - positions.get(0)[dimension - 1]);
        PointCloud.Builder points = PointCloud.builder(dimension);
        positions.forEach(position -> points.add(position, size > 0 ? size / positions.size() : 1));
        PointCloud cloud = points.build();
        Bounds box = cloud.bounds();
        if (domain.map(Domain::bounds)
                .filter(region -> IntStream.range(0, Math.min(dimension, region.dimension()))
                        .anyMatch(axis -> box.min(axis) > region.max(axis) || box.max(axis) < region.min(axis)))
                .isPresent()) {
            throw new InputException(file.path + " lies wholly outside the domain; its first place is "
                    + Messages.place(positions.get(0)) + ". Check its units and origin.");
        }
        Interpolator interpolator = new Interpolator(cloud, Context.standard());
        return new PlaceFunction(dimension, place -> interpolator.at(place).apply(i -> values[i]));
    }

    private boolean isOtherPlace(int column) {
        return Axes.degrees(file.headings)
                        .filter(degrees -> degrees.columns().contains(column))
                        .isPresent()
                || Axes.of(file.headings)
                        .filter(named -> named.columns().stream().limit(2).anyMatch(k -> k == column))
                        .isPresent();
    }

    private List<double[]> positions() {
        boolean project = places.isGeographic()
                && !file.settings.get(TableFile.COORDINATES).equals("plane");
        Optional<Projection> projection = domain.flatMap(Domain::projection).filter(earth -> project);
        if (project && projection.isEmpty()) {
            throw new InputException(
                    file.path
                            + " is in longitude and latitude, but the outline is not. If its numbers are lengths, set coordinates = \"plane\".");
        }
        return IntStream.range(0, file.table.size())
                .mapToObj(row -> {
                    double[] place = axes.stream()
                            .mapToDouble(column -> file.table.number(row, column))
                            .toArray();
                    if (project && Math.abs(place[1]) > 90) {
                        throw new InputException(file.table.place(row) + ": " + Messages.number(place[1])
                                + " is no latitude. Check which column is which.");
                    }
                    return projection
                            .map(earth -> earth.position(place[0], place[1]))
                            .orElse(place);
                })
                .toList();
    }

    /** Soundings may each have their time. But places that come again and again are a record in place and time. */
    private void requireOneMoment(List<double[]> positions) {
        OptionalInt time = Heading.find(file.headings, Heading.TIME);
        if (time.isPresent()
                && !file.isConstant(time.getAsInt())
                && 2 * positions.stream().map(Arrays::toString).distinct().count() <= positions.size()) {
            throw new InputException(file.path + " repeats its places at several values of "
                    + file.headings.get(time.getAsInt())
                    + ". A table gives values by place or by time; keep one moment, or one place.");
        }
    }
}
