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
import org.pointflux.geometry.polygon.Pockets;
import org.pointflux.geometry.polygon.Polygons;
import org.pointflux.geometry.polygon.Ring;

/** An outline from a file. Unlike a polygon that the user typed, it may have far more vertices than the cloud can use. */
public final class FileShape extends Polygons {
    private static final Option<Path> PATH =
            Option.path("path", "An STL, GeoJSON, WKT or CSV file, or an airfoil in Selig or Lednicer order.");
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
    private final List<String> dropped;

    private FileShape(
            List<List<Ring>> parts, OutlineFile source, Optional<Projection> projection, List<String> dropped) {
        super(parts);
        this.source = source;
        this.projection = projection;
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
                List.of());
    }

    @Override
    public PointCloud sampleBoundary(Field spacing, int refine) {
        return sample(spacing, ring -> ring.thinned(spacing));
    }

    @Override
    public Optional<Projection> projection() {
        return projection;
    }

    @Override
    public Shape within(Shape outline) {
        if (projection.isEmpty()) {
            return this;
        }
        return projected(
                source,
                outline.projection()
                        .orElseThrow(
                                () -> new InputException(
                                        source.path()
                                                + " is in longitude and latitude, but the outline is not. If its numbers are lengths, set coordinates = \"plane\".")));
    }

    @Override
    public Shape withoutPockets(Field spacing) {
        Pockets pockets = Pockets.of(parts, spacing, projection);
        return pockets.places().isEmpty() ? this : new FileShape(pockets.rest(), source, projection, pockets.places());
    }

    @Override
    public void report(Context context) {
        projection.ifPresent(earth -> context.note(
                source.path().getFileName() + ": longitude and latitude are projected to metres, " + earth + "."));
        Pockets.warn(String.valueOf(source.path().getFileName()), dropped, context);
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
            return List.of(PATH, SCALE, ROTATE, TRANSLATE, COORDINATES, NAME);
        }

        @Override
        public Shape create(Settings settings) {
            int dimension = Stl.is(settings.get(PATH)) ? 3 : 2;
            double[] shift = settings.find(TRANSLATE).isPresent()
                    ? settings.vector(TRANSLATE, dimension)
                    : new double[dimension];
            AffineTransformation move = AffineTransformation.scaleInstance(settings.get(SCALE), settings.get(SCALE))
                    .rotate(Math.toRadians(settings.get(ROTATE)))
                    .translate(shift[0], shift[1]);
            try {
                if (dimension == 3) {
                    return Stl.read(settings.get(PATH), settings.get(NAME), vertex -> {
                        Coordinate moved = move.transform(new Coordinate(vertex.x(), vertex.y()), new Coordinate());
                        return new Vector(moved.x, moved.y, settings.get(SCALE) * vertex.z() + shift[2]);
                    });
                }
                OutlineFile source = OutlineFile.read(settings.get(PATH), settings.get(NAME));
                boolean geographic = settings.get(COORDINATES).equals("auto")
                        ? source.geographic()
                        : settings.get(COORDINATES).equals("lonlat");
                return geographic
                        ? projected(source, new EqualAreaProjection(source, move))
                        : new FileShape(
                                source.moved(vertex -> move.transform(vertex, new Coordinate())),
                                source,
                                Optional.empty(),
                                List.of());
            } catch (InputException e) {
                throw InputException.at(PATH.name(), String.valueOf(e.getMessage()));
            }
        }
    }
}
