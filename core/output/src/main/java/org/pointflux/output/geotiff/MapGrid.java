package org.pointflux.output.geotiff;

import java.util.Optional;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.geometry.raster.Georeference;
import org.pointflux.geometry.raster.Grid;

/** Chooses the cells of the maps: those whose centres lie in the domain's bounds, on the terrain's grid if there is one. */
final class MapGrid {
    private static final double MOST_CELLS = 100e6;

    /** Without a size from the user, there are about this many cells at most. */
    private static final double MOST_USUAL_CELLS = 16e6;

    /** The terrain's own cells are kept unless more than this many lie between two points. */
    private static final double FINEST = 8;

    /** Sizes that differ by this fraction count as equal, since a raster's cell is often a round number only nearly. */
    private static final double ALIKE = 1e-3;

    /** A centre that is this fraction of a cell beyond the bounds lies on them. */
    private static final double ROUND_OFF = 1e-6;

    private final Optional<Grid> terrain;
    private final Bounds bounds;

    /** The length in the domain of a degree of latitude, or 1 if the map is not in degrees. */
    private final double unit;

    MapGrid(Georeference place, Domain domain) {
        terrain = place.grid();
        bounds = place.mapping().boundsOf(domain);
        double[] south = place.mapping().toDomain(new double[] {bounds.min(0), bounds.min(1)});
        double[] north = place.mapping().toDomain(new double[] {bounds.min(0), bounds.max(1)});
        unit = place.crs().isGeographic() && domain.projection().isPresent()
                ? Math.hypot(north[0] - south[0], north[1] - south[1]) / bounds.length(1)
                : 1;
    }

    /** The grid with a cell size that the user gave. */
    Grid withSize(String key, double size) {
        double wanted = size / unit;
        double height = terrain.map(own -> {
                    double ratio = wanted / own.cellHeight();
                    double whole = ratio >= 1 ? Math.rint(ratio) : 1 / Math.rint(1 / ratio);
                    return Math.abs(ratio / whole - 1) < ALIKE ? whole * own.cellHeight() : wanted;
                })
                .orElse(wanted);
        double cells = (1 + bounds.length(0) / (aspect() * height)) * (1 + bounds.length(1) / height);
        if (cells > MOST_CELLS) {
            throw InputException.at(
                    key,
                    key + " makes maps of " + Messages.number(cells, 3) + " cells; the limit is "
                            + Messages.number(MOST_CELLS) + ".");
        }
        if (aspect() * height > bounds.length(0) || height > bounds.length(1)) {
            throw InputException.at(key, key + " is " + Messages.number(size) + ", which is wider than the domain.");
        }
        return withHeight(height);
    }

    /** The grid for a cloud whose points lie at least so far apart. */
    Grid forSpacing(double spacing) {
        double least = Math.sqrt(bounds.length(0) * bounds.length(1) / (aspect() * MOST_USUAL_CELLS));
        double apart = Math.max(spacing / unit, 2 * least);
        if (terrain.isEmpty()) {
            return withHeight(roundNumber(Math.max(apart / 2, 2 * least)));
        }
        double own = terrain.get().cellHeight();
        return withHeight(
                own > apart
                        ? own / Math.ceil(own / apart - ALIKE)
                        : own * Math.ceil(Math.max(least, apart / FINEST) / own));
    }

    private double aspect() {
        return terrain.map(own -> own.cellWidth() / own.cellHeight()).orElse(1.0);
    }

    private Grid withHeight(double height) {
        double width = aspect() * height;
        Grid endless = new Grid(
                1,
                1,
                terrain.map(Grid::west).orElse(0.0),
                terrain.map(Grid::north).orElse(0.0),
                width,
                height);
        double firstColumn = Math.ceil(endless.column(bounds.min(0)) - ROUND_OFF);
        double firstRow = Math.ceil(endless.row(bounds.max(1)) - ROUND_OFF);
        return new Grid(
                (int) Math.max(1, Math.floor(endless.column(bounds.max(0)) + ROUND_OFF) - firstColumn + 1),
                (int) Math.max(1, Math.floor(endless.row(bounds.min(1)) + ROUND_OFF) - firstRow + 1),
                endless.west() + firstColumn * width,
                endless.north() - firstRow * height,
                width,
                height);
    }

    /** The greatest number up to a limit that is 1, 2 or 5 times a power of ten. */
    private static double roundNumber(double limit) {
        double power = Math.pow(10, Math.floor(Math.log10(limit * (1 + ALIKE))));
        double digit = limit * (1 + ALIKE) / power;
        return power * (digit >= 5 ? 5 : digit >= 2 ? 2 : 1);
    }
}
