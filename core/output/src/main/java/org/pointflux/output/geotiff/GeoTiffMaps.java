package org.pointflux.output.geotiff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.raster.Crs;
import org.pointflux.geometry.raster.GeoTiffWriter;
import org.pointflux.geometry.raster.Georeference;
import org.pointflux.geometry.raster.Grid;
import org.pointflux.output.file.FileNames;
import org.pointflux.output.picture.WetDepth;

/** maps/NAME.tif: each variable of the last state as a GeoTIFF. */
public final class GeoTiffMaps implements OutputFormat {
    private static final Option<Double> CELL_SIZE = Option.number(
                    "cell-size",
                    "The size of a GeoTIFF's cells; by default the terrain's, or a multiple or part of it that suits the"
                            + " cloud.")
            .above(0)
            .optional();
    private static final Option<String> CRS = Option.text(
                    "crs", "The reference system of GeoTIFFs, such as \"EPSG:32756\", if no raster states one.")
            .optional();

    private static final int DEPTH = 0;

    private final Settings settings;
    private final Domain domain;
    private final List<String> variables;
    private final Set<String> levels;
    private final Georeference place;
    private final MapGrid grids;
    private final Optional<Grid> given;

    private GeoTiffMaps(
            Settings settings, Domain domain, List<String> variables, Set<String> levels, Georeference place) {
        this.settings = settings;
        this.domain = domain;
        this.variables = variables;
        this.levels = levels;
        this.place = place;
        this.grids = new MapGrid(place, domain);
        this.given = settings.find(CELL_SIZE).map(size -> grids.withSize(CELL_SIZE.name(), size));
    }

    /**
     * These maps with what a case knows beyond the domain.
     *
     * @param terrain the raster whose grid they follow
     * @param outline the system that the outline's file states
     * @param further the variables that are heights of the water's surface too, such as its greatest
     */
    public GeoTiffMaps within(Optional<Georeference> terrain, Crs outline, Set<String> further) {
        Optional<Georeference> stated = terrain.filter(raster -> raster.crs().isStated());
        if (stated.isPresent()) {
            if (settings.find(CRS).isPresent()
                    && !place.crs().code().equals(stated.get().crs().code())) {
                throw InputException.at(
                        CRS.name(),
                        "the maps take the reference system of the case's raster, and crs names another. Remove it; to"
                                + " correct the raster's system, set crs beside its path.");
            }
            return new GeoTiffMaps(settings, domain, variables, further, stated.get());
        }
        if (domain.projection().isPresent()) {
            return new GeoTiffMaps(settings, domain, variables, further, place);
        }
        Crs crs = place.crs().isStated() || outline.isGeographic() ? place.crs() : outline;
        Georeference plane = new Georeference(crs, place.mapping(), terrain.flatMap(Georeference::grid));
        return new GeoTiffMaps(settings, domain, variables, further, plane);
    }

    @Override
    public List<String> files() {
        return files(variables);
    }

    private static List<String> files(List<String> names) {
        Map<String, String> stems = FileNames.distinct(names);
        return names.stream().map(name -> "maps/" + stems.get(name) + ".tif").toList();
    }

    @Override
    public void write(int frame, Solution solution, OutputFolder folder) {
        // Only the last frame is wanted.
    }

    @Override
    public void finish(Solution last, OutputFolder folder) throws IOException {
        PointCloud cloud = last.operators().cloud();
        Grid grid = given.orElseGet(() -> grids.forSpacing(leastSpacing(cloud)));
        double[][] values = values(last);
        List<GeoTiffWriter> writers = new ArrayList<>();
        Arrays.stream(values).forEach(any -> writers.add(new GeoTiffWriter(grid, place.crs())));
        StripSampler sampler = new StripSampler(domain, cloud, grid, place.mapping(), GeoTiffWriter.rowsPerStrip(grid));
        for (int index = 0; index < sampler.strips(); index++) {
            StripSampler.Strip strip = sampler.strip(index);
            for (int k = 0; k < values.length; k++) {
                double[] cells = strip.sample(values[k]);
                if (cloud.share().ranks().rank() == 0) {
                    writers.get(k).add(cells);
                }
            }
        }
        List<String> files = files(last.variables());
        for (int k = 0; k < values.length; k++) {
            folder.write(files.get(k), writers.get(k)::writeTo);
        }
    }

    private static double leastSpacing(PointCloud cloud) {
        double[] negated = {
            -cloud.share().own().mapToDouble(cloud::spacing).min().orElse(Double.POSITIVE_INFINITY)
        };
        cloud.share().ranks().max(negated);
        return -negated[0];
    }

    /** The variables at the points, with no value for a level on dry land. */
    private double[][] values(Solution last) {
        double[][] values = last.values();
        OptionalInt level = last.law().levelOutput();
        if (level.isEmpty()) {
            return values;
        }
        double wet = WetDepth.of(settings, domain);
        double[] bed = IntStream.range(0, values[DEPTH].length)
                .mapToDouble(i -> values[level.getAsInt()][i] - values[DEPTH][i])
                .toArray();
        for (int k = 0; k < values.length; k++) {
            double[] heights = values[k];
            if (k == level.getAsInt() || levels.contains(last.variables().get(k))) {
                Arrays.setAll(heights, i -> heights[i] - bed[i] > wet ? heights[i] : Double.NaN);
            }
        }
        return values;
    }

    /** Offers {@code geotiff}. */
    public static final class Provider implements OutputFormat.Provider {
        @Override
        public String name() {
            return "geotiff";
        }

        @Override
        public String description() {
            return "Each variable of the last state as maps/NAME.tif, for a GIS; in two dimensions.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(CELL_SIZE, CRS, WetDepth.OPTION);
        }

        @Override
        public boolean writesShares() {
            return true;
        }

        @Override
        public OutputFormat create(Settings settings, Domain domain, ConservationLaw law) {
            return create(settings, domain, law, law.outputs());
        }

        @Override
        public OutputFormat create(Settings settings, Domain domain, ConservationLaw law, List<String> variables) {
            if (domain.dimension() != 2) {
                throw new InputException(
                        "the format \"geotiff\" makes maps, so it needs two dimensions, and this case has "
                                + domain.dimension() + ". Choose \"vtu\" or \"csv\".");
            }
            Optional<Crs> named = settings.find(CRS).map(name -> Crs.named(name, /* small= */ false));
            return new GeoTiffMaps(settings, domain, variables, Set.of(), Georeference.of(domain, named));
        }
    }
}
