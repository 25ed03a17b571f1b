package org.pointflux.casefile.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.geometry.raster.AreaAverage;
import org.pointflux.geometry.raster.CoordinateMapping;
import org.pointflux.geometry.raster.Grid;
import org.pointflux.geometry.raster.Window;

/** Checks that a raster has data for a domain. A solid counts by the rectangle that it stands on. */
final class RasterCoverage {
    /** The fractions of the domain without data from which there is a warning, and not a note; and a refusal. */
    private static final double NOTABLE = 0.01;

    private static final double TOO_MUCH = 0.1;

    /** A fraction is estimated from this many places, and so to about 3% of itself at the refusal. */
    private static final int SAMPLES = 10_000;

    private final Path path;
    private final Grid grid;
    private final CoordinateMapping mapping;
    private final Domain domain;
    private final TableWarnings warnings;

    RasterCoverage(Path path, Grid grid, CoordinateMapping mapping, Domain domain, TableWarnings warnings) {
        this.path = path;
        this.grid = grid;
        this.mapping = mapping;
        this.domain = domain;
        this.warnings = warnings;
    }

    /** Takes the domain's bounds on the map. It may overhang the raster by a cell without a word. */
    void checkExtent(Bounds onMap) {
        double[] least = {onMap.min(0), onMap.min(1)};
        double[] greatest = {onMap.max(0), onMap.max(1)};
        boolean apart = !(least[0] < grid.east()
                && greatest[0] > grid.west()
                && least[1] < grid.north()
                && greatest[1] > grid.south());
        if (!apart && reaches(least) && reaches(greatest)) {
            return;
        }
        String extents = "It goes " + grid.extent() + ", and the domain from " + Messages.place(least) + " to "
                + Messages.place(greatest) + ".";
        if (apart) {
            throw new InputException(path + " lies wholly outside the domain. " + extents
                    + " Check that both are in one reference system; gdalwarp -t_srs converts a raster.");
        }
        List<double[]> places = samples();
        double beyond = (double) places.stream()
                        .filter(position -> !reaches(mapping.toMap(position)))
                        .count()
                / Math.max(1, places.size());
        if (beyond > TOO_MUCH) {
            throw new InputException(path + " does not reach " + percent(beyond) + " of the domain. " + extents
                    + " Use a larger raster or a smaller outline.");
        }
        warnings.add(path.getFileName() + ": it does not reach " + percent(beyond)
                + " of the domain, where the values at its edge hold. " + extents);
    }

    /** Counts the cells without data whose centres lie in the domain. Of very many, it tries a random choice. */
    void checkVoids(RasterCells cells) {
        int count = cells.voids.cardinality();
        Window window = cells.window;
        double chance = Math.min(1, (double) SAMPLES / count);
        SplittableRandom random = new SplittableRandom(0);
        List<double[]> inside = cells.voids.stream()
                .filter(cell -> random.nextDouble() < chance)
                .mapToObj(cell -> new double[] {
                    grid.x(window.firstColumn() + cell % window.columns()),
                    grid.y(window.firstRow() + Math.floorDiv(cell, window.columns()))
                })
                .filter(place -> contains(mapping.toDomain(place)))
                .toList();
        if (count == window.cells()) {
            throw new InputException(path + " has no data anywhere in the domain. Check the outline's place.");
        }
        if (inside.isEmpty()) {
            return;
        }
        double voids = inside.size() / chance;
        double fraction = Math.min(1, voids * cellArea(inside.get(0)) / area());
        String first = ", the first at " + Messages.place(inside.get(0));
        if (fraction > TOO_MUCH) {
            throw new InputException(path + " has no data in " + percent(fraction) + " of the domain" + first
                    + ". Give an outline that keeps to its data, or a value for such cells, as in fill = 0.");
        }
        String message = path.getFileName() + ": " + (chance < 1 ? "about " : "") + Math.round(voids)
                + " cells without data are filled from near ones (" + percent(fraction) + " of the domain" + first
                + ").";
        if (fraction > NOTABLE) {
            warnings.add(message + " To give them a value, set fill.");
        } else {
            warnings.note(message);
        }
    }

    private boolean reaches(double[] place) {
        double column = grid.column(place[0]);
        double row = grid.row(place[1]);
        return Math.min(column, row) >= -AreaAverage.REACH
                && Math.max(column - grid.columns(), row - grid.rows()) + 1 <= AreaAverage.REACH;
    }

    private List<double[]> samples() {
        Bounds box = domain.bounds();
        SplittableRandom random = new SplittableRandom(0);
        List<double[]> places = new ArrayList<>();
        // A river fills little of its bounds.
        for (int k = 0; k < 100 * SAMPLES && places.size() < SAMPLES; k++) {
            double[] position = {random.nextDouble(box.min(0), box.max(0)), random.nextDouble(box.min(1), box.max(1))};
            if (contains(position)) {
                places.add(position);
            }
        }
        return places;
    }

    private boolean contains(double[] position) {
        Bounds box = domain.bounds();
        return domain.dimension() == 2
                ? domain.contains(position)
                : box.contains(new double[] {position[0], position[1], box.min(2)}, 0);
    }

    private double area() {
        return domain.dimension() == 2
                ? domain.volume()
                : domain.bounds().length(0) * domain.bounds().length(1);
    }

    /** The area in the domain of the cell at a place on the map. */
    private double cellArea(double[] place) {
        double[] centre = mapping.toDomain(place);
        double[] east = mapping.toDomain(new double[] {place[0] + grid.cellWidth(), place[1]});
        double[] north = mapping.toDomain(new double[] {place[0], place[1] + grid.cellHeight()});
        return Math.abs(
                (east[0] - centre[0]) * (north[1] - centre[1]) - (east[1] - centre[1]) * (north[0] - centre[0]));
    }

    private static String percent(double fraction) {
        return fraction == 0 ? "a sliver" : Messages.number(100 * fraction, 2) + "%";
    }
}
