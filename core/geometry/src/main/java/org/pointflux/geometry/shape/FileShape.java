package org.pointflux.geometry.shape;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Projection;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.Vector;
import org.pointflux.geometry.outline.EqualAreaProjection;
import org.pointflux.geometry.outline.OutlineFile;
import org.pointflux.geometry.outline.OutlineFile.Units;
import org.pointflux.geometry.polygon.Pockets;
import org.pointflux.geometry.polygon.Polygons;
import org.pointflux.geometry.polygon.ReleasedPoints;
import org.pointflux.geometry.polygon.Ring;
import org.pointflux.geometry.raster.RasterFile;
import org.pointflux.geometry.raster.RasterOutline;
import org.pointflux.input.path.FilePattern;

/** An outline from a file. Unlike a polygon that the user typed, it may have far more vertices than the cloud can use. */
public final class FileShape extends Polygons implements ReleasedPoints {
    private static final Option<Path> PATH = Option.path(
            "path",
            "An STL, GeoJSON, WKT, CSV or shapefile, an airfoil in Selig or Lednicer order, or a raster for its extent. With a *, all files that match.");
    private static final Option<Double> SCALE = Option.number("scale", "Multiplies the coordinates, first.")
            .above(0)
            .orElse(1.0);
    private static final Option<Double> ROTATE = Option.number(
                    "rotate", "Then turns them about the origin (in 3D, the z axis), anticlockwise, in degrees.")
            .orElse(0.0);
    private static final Option<double[]> TRANSLATE =
            Option.numbers("translate", "Then adds this.").optional();
    private static final Option<String> COORDINATES = Option.choice(
            "coordinates",
            "Whether the numbers are longitude and latitude; by default as the file says.",
            "auto",
            "lonlat",
            "plane");
    private static final Option<String> NAME =
            Option.text("name", "The name of the boundary.").orElse("file");

    private final OutlineFile source;
    private final Optional<Projection> projection;

    /** Whether the user has left its numbers as they are. Whoever moves them takes them as lengths. */
    private final boolean unmoved;

    /** Whether it is a hole or an addition, whose numbers are judged against the outline. */
    private final boolean placed;

    private final List<String> dropped;

    private FileShape(
            List<List<Ring>> parts,
            OutlineFile source,
            Optional<Projection> projection,
            boolean unmoved,
            boolean placed,
            List<String> dropped) {
        super(parts);
        this.source = source;
        this.projection = projection;
        this.unmoved = unmoved;
        this.placed = placed;
        this.dropped = dropped;
    }

    private static FileShape projected(OutlineFile source, Projection projection) {
        return new FileShape(
                source.moved(vertex -> {
                    double[] position = projection.position(vertex.x, vertex.y);
                    return new Coordinate(position[0], position[1]);
                }),
                source,
                Optional.of(projection),
                true,
                true,
                List.of());
    }

    @Override
    public PointCloud sampleBoundary(Field spacing, int refine) {
        return sample(spacing, ring -> ring.thinned(spacing));
    }

    @Override
    public PointCloud releasedBoundary(Field spacing) {
        return sample(spacing, ring -> ring.thinnedAsReleased(spacing));
    }

    @Override
    public Optional<Projection> projection() {
        return projection;
    }

    @Override
    public Shape within(Shape outline) {
        if (projection.isEmpty()) {
            return outline.projection()
                    .filter(earth -> unmoved && source.liesInDegreesOn(outline.bounds(), earth))
                    .map(earth -> projected(source, earth))
                    .orElseGet(() -> placed || !source.looksGeographic()
                            ? this
                            : new FileShape(parts, source, projection, unmoved, true, dropped));
        }
        return projected(
                source,
                outline.projection()
                        .orElseThrow(() -> new InputException(source.path()
                                + " is in longitude and latitude, but the outline is not. If its numbers are lengths, set coordinates = \"plane\";"
                                + " otherwise convert it to the outline's system, with ogr2ogr -t_srs.")));
    }

    @Override
    public Shape withoutPockets(Field spacing) {
        Pockets pockets = Pockets.of(parts, spacing, projection);
        return pockets.places().isEmpty()
                ? this
                : new FileShape(pockets.rest(), source, projection, unmoved, placed, pockets.places());
    }

    @Override
    public void report(Context context) {
        projection.ifPresent(earth -> context.note(
                source.path().getFileName() + ": longitude and latitude are projected to metres, " + earth + "."));
        source.warnings().forEach(context::warn);
        if (projection.isPresent() && source.units() == Units.UNSTATED) {
            warn(
                    context,
                    "its numbers fit the outline as longitude and latitude, and are taken so. Say which with coordinates.");
        } else if (unmoved && !placed && source.looksGeographic()) {
            warn(
                    context,
                    "its numbers look like degrees, but are taken as lengths. Set coordinates = \"lonlat\" or \"plane\".");
        }
        Pockets.warn(String.valueOf(source.path().getFileName()), dropped, context);
    }

    private void warn(Context context, String message) {
        context.warn(source.path().getFileName() + ": " + message);
    }

    /** Offers {@code file}. */
    public static final class Provider implements Shape.Provider {
        @Override
        public String name() {
            return "file";
        }

        @Override
        public String description() {
            return "An outline or a solid from a file, with any islands and separate parts.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(PATH, SCALE, ROTATE, TRANSLATE, COORDINATES, NAME, RasterFile.REGISTRATION);
        }

        @Override
        public Shape create(Settings settings) {
            try {
                return read(FilePattern.matches(settings.get(PATH)), settings);
            } catch (InputException e) {
                throw e.key().isPresent() ? e : InputException.at(PATH.name(), String.valueOf(e.getMessage()));
            }
        }

        private static Shape read(List<Path> files, Settings settings) {
            long solids = files.stream().filter(Stl::is).count();
            if (solids > 0 && solids < files.size()) {
                throw new InputException(
                        settings.get(PATH) + " matches both STL files and others. Narrow it, as to *.stl.");
            }
            int dimension = solids > 0 ? 3 : 2;
            double[] shift = settings.find(TRANSLATE).isPresent()
                    ? settings.vector(TRANSLATE, dimension)
                    : new double[dimension];
            AffineTransformation move = AffineTransformation.scaleInstance(settings.get(SCALE), settings.get(SCALE))
                    .rotate(Math.toRadians(settings.get(ROTATE)))
                    .translate(shift[0], shift[1]);
            if (dimension == 3) {
                return Stl.read(settings.get(PATH), files, settings.get(NAME), vertex -> {
                    Coordinate moved = move.transform(new Coordinate(vertex.x(), vertex.y()), new Coordinate());
                    return new Vector(moved.x, moved.y, settings.get(SCALE) * vertex.z() + shift[2]);
                });
            }
            Units given =
                    switch (settings.get(COORDINATES)) {
                        case "lonlat" -> Units.DEGREES;
                        case "plane" -> Units.LENGTHS;
                        default -> Units.UNSTATED;
                    };
            OutlineFile source = outline(files, settings, given);
            return source.units() == Units.DEGREES
                    ? projected(source, new EqualAreaProjection(source, move))
                    : new FileShape(
                            source.moved(vertex -> move.transform(vertex, new Coordinate())),
                            source,
                            Optional.empty(),
                            move.isIdentity(),
                            false,
                            List.of());
        }

        private static OutlineFile outline(List<Path> files, Settings settings, Units given) {
            boolean scaled = settings.get(SCALE) != 1;
            if (files.stream().noneMatch(RasterFile::is)) {
                if (settings.find(RasterFile.REGISTRATION).isPresent()) {
                    throw InputException.at(
                            RasterFile.REGISTRATION.name(),
                            "registration is for rasters, and " + settings.get(PATH) + " is none.");
                }
                return OutlineFile.read(settings.get(PATH), files, settings.get(NAME), given, scaled);
            }
            if (files.size() > 1) {
                throw new InputException(settings.get(PATH)
                        + " matches a raster among several files. Name one, or join rasters with gdalwarp.");
            }
            Optional<String> name = Optional.of(settings.get(NAME))
                    .filter(text -> !NAME.defaultValue().equals(Optional.of(text)));
            return RasterOutline.read(files.get(0), settings, name, given, scaled);
        }
    }
}
