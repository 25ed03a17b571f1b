package org.pointflux.geometry.raster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.pointflux.api.Settings;
import org.pointflux.geometry.outline.OutlineFile;
import org.pointflux.geometry.outline.OutlineFile.Units;
import org.pointflux.geometry.polygon.Ring;

/** The extent of a raster as an outline, with the sides of a rectangle. */
public final class RasterOutline {
    private static final List<String> SIDES = List.of("bottom", "right", "top", "left");

    /** A parallel is curved once it is projected. Its chords stay within this fraction of a cell from it. */
    private static final double SAG = 0.1;

    private static final int MOST_PIECES = 1000;

    private RasterOutline() {}

    /**
     * Reads a raster's header. On nodes, the outline passes through the outermost values.
     *
     * @param name one name for all sides, if they are not to have their own
     * @param given what the user says of its coordinates, which overrides what it says itself
     * @param scaled whether the user has given a scale, and so needs no warning of its unit
     */
    public static OutlineFile read(Path path, Settings settings, Optional<String> name, Units given, boolean scaled) {
        RasterFile file = RasterFile.open(path);
        Grid grid = file.grid(settings);
        Crs crs = file.crs();
        Units stated = crs.isGeographic() ? Units.DEGREES : crs.isStated() ? Units.LENGTHS : Units.UNSTATED;
        Units units = given == Units.UNSTATED ? stated : given;
        double rim = RasterFile.isOnNodes(settings) ? 0 : 0.5;
        double west = grid.x(-rim);
        double east = grid.x(grid.columns() - 1 + rim);
        double north = grid.y(-rim);
        double south = grid.y(grid.rows() - 1 + rim);
        List<Coordinate> corners = List.of(
                new Coordinate(west, south),
                new Coordinate(east, south),
                new Coordinate(east, north),
                new Coordinate(west, north));
        int pieces = units == Units.DEGREES ? pieces(Math.max(east - west, north - south), grid.cellHeight()) : 1;
        List<Coordinate> vertices = new ArrayList<>();
        for (int side = 0; side < corners.size(); side++) {
            LineSegment segment = new LineSegment(corners.get(side), corners.get((side + 1) % corners.size()));
            for (int k = 0; k < pieces; k++) {
                vertices.add(segment.pointAlong((double) k / pieces));
            }
        }
        List<String> warnings =
                crs.isDistorted() && given == Units.UNSTATED && !scaled ? List.of(distortion(path)) : List.of();
        Ring ring = Ring.of(vertices, k -> name.orElse(SIDES.get(k / pieces)));
        return new OutlineFile(path, List.of(List.of(ring)), units, warnings);
    }

    /** The warning for a raster whose system {@linkplain Crs#isDistorted is distorted}. */
    public static String distortion(Path path) {
        return path.getFileName() + ": its lengths are taken as they stand, but they are not metres on the ground; its"
                + " system is in feet or the like, or is a Mercator projection. For metres, convert it with gdalwarp -t_srs.";
    }

    /** Over a span of s radians, a parallel leaves its chord by at most s squared over 16, which it does at 45 degrees. */
    private static int pieces(double span, double cell) {
        double sag = span * Math.toRadians(span) / 16;
        return (int) Math.min(MOST_PIECES, Math.max(1, Math.ceil(Math.sqrt(sag / (SAG * cell)))));
    }
}
