package org.pointflux.casefile.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Projection;
import org.pointflux.geometry.raster.AreaAverage;
import org.pointflux.geometry.raster.CoordinateMapping;
import org.pointflux.geometry.raster.Crs;
import org.pointflux.geometry.raster.Georeference;
import org.pointflux.geometry.raster.Grid;
import org.pointflux.geometry.raster.RasterFile;
import org.pointflux.geometry.raster.RasterOutline;
import org.pointflux.kernel.place.PlaceFunction;

/** A raster that stands where an expression could, as <code>{ path = "dem.tif" }</code>. */
public final class RasterField {
    static final Option<String> CRS = Option.text(
                    "crs", "The raster's reference system, such as \"EPSG:32756\", in place of any that it states.")
            .optional();
    static final Option<Double> NO_DATA = Option.number("nodata", "A further number that marks a cell without data.")
            .optional();
    static final Option<Double> FILL = Option.number(
                    "fill", "The value of cells without data; by default they are filled from near ones.")
            .optional();

    /** The keys that only a raster takes. */
    static final List<Option<?>> KEYS = List.of(RasterFile.REGISTRATION, CRS, NO_DATA, FILL);

    private final Grid grid;
    private final CoordinateMapping mapping;
    private final CloudSpacing spacing;
    private final AreaAverage average;

    /** Others may share these cells for as long as they are held here. */
    private final RasterCells cells;

    private RasterField(Grid grid, CoordinateMapping mapping, Bounds bounds, RasterCells cells, CloudSpacing spacing) {
        this.grid = grid;
        this.mapping = mapping;
        this.spacing = spacing;
        this.cells = cells;
        this.average = new AreaAverage(grid, bounds, this.cells.values);
    }

    /** Whether the keys of a {@link TableFile} name a raster. */
    public static boolean isMeant(Settings settings) {
        return RasterFile.is(settings.get(TableFile.PATH));
    }

    /** Reads the part of a raster that a domain needs. */
    public static Field read(Settings settings, Optional<Domain> region, CloudSpacing spacing, TableWarnings warnings) {
        Path path = settings.get(TableFile.PATH);
        TableFile.refuse(
                settings,
                List.of(TableFile.COLUMN, TableFile.TIME_SCALE),
                "is for tables, and " + path + " is a raster.");
        Domain domain = region.filter(any -> any.dimension() > 1)
                .orElseThrow(() -> new InputException(
                        path + " is a raster, which needs a [[shape]] in two or three dimensions to lie on."));
        RasterFile file = RasterFile.open(path);
        Georeference place = locate(file, settings, domain);
        Grid grid = file.grid(settings);
        Bounds bounds = place.mapping().boundsOf(domain);
        RasterCoverage coverage = new RasterCoverage(path, grid, place.mapping(), domain, warnings);
        coverage.checkExtent(bounds);
        RasterCells cells = RasterCells.of(file, AreaAverage.window(grid, bounds), settings);
        if (settings.find(FILL).isEmpty()) {
            coverage.checkVoids(cells);
        }
        cells.likelyMark.ifPresent(mark -> warnings.add(path.getFileName() + ": " + Messages.number(mark)
                + " is taken as a value. If it marks cells without data, add nodata = " + Messages.number(mark) + "."));
        file.foreignUnit()
                .filter(unit -> settings.find(TableFile.SCALE).isEmpty())
                .ifPresent(unit -> warnings.add(path.getFileName() + ": its values are in " + unit
                        + ", and are taken as they stand. Add a scale to convert them, or scale = 1."));
        if (place.crs().isDistorted()
                && domain.projection().isEmpty()
                && settings.get(TableFile.COORDINATES).equals("auto")) {
            warnings.add(RasterOutline.distortion(path));
        }
        return new PlaceFunction(
                domain.dimension(), new RasterField(grid, place.mapping(), bounds, cells, spacing)::at);
    }

    /** Finds how a raster lies on a domain, from its header alone. */
    public static Georeference locate(Settings settings, Domain domain) {
        return locate(RasterFile.open(settings.get(TableFile.PATH)), settings, domain);
    }

    private static Georeference locate(RasterFile file, Settings settings, Domain domain) {
        Grid grid = file.grid(settings);
        Crs stated = settings.find(CRS)
                .map(name -> Crs.named(name, grid.couldBeDegrees()))
                .orElseGet(file::crs);
        String coordinates = settings.get(TableFile.COORDINATES);
        Optional<Projection> earth = domain.projection();
        boolean degrees = coordinates.equals("lonlat")
                || stated.isGeographic()
                || (earth.isPresent() && !stated.isStated() && grid.couldBeDegrees());
        if (coordinates.equals("plane") || (!degrees && earth.isEmpty())) {
            return new Georeference(stated, CoordinateMapping.SAME, Optional.of(grid));
        }
        if (earth.isEmpty()) {
            throw new InputException(
                    file.path() + " is in longitude and latitude, but the outline is not. Give the outline"
                            + " in degrees, with coordinates = \"lonlat\"; or convert the raster to the outline's system, with"
                            + " gdalwarp -t_srs EPSG:CODE -r bilinear.");
        }
        if (degrees) {
            return new Georeference(
                    stated.isGeographic() ? stated : Crs.WGS84,
                    CoordinateMapping.toDegrees(earth.get(), (grid.west() + grid.east()) / 2),
                    Optional.of(grid));
        }
        int code = stated.code()
                .orElseThrow(() -> new InputException("the outline is in longitude and latitude, and " + file.path()
                        + " is not, and states no EPSG code. Name its system, as in crs = \"EPSG:32756\"."));
        return new Georeference(stated, CoordinateMapping.toProjected(earth.get(), code), Optional.of(grid));
    }

    private double at(double[] position) {
        double[] place = mapping.toMap(position);
        double h = spacing.at(position);
        // On another map the spacing is measured by steps along both axes, since those may be turned and scaled.
        double[] east = mapping.toMap(new double[] {position[0] + h, position[1]});
        double[] north = mapping.toMap(new double[] {position[0], position[1] + h});
        return average.at(
                grid.column(place[0]),
                grid.row(place[1]),
                length(east[0] - place[0], north[0] - place[0]) / grid.cellWidth(),
                length(east[1] - place[1], north[1] - place[1]) / grid.cellHeight());
    }

    private static double length(double a, double b) {
        return Math.sqrt(a * a + b * b);
    }
}
