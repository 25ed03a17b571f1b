package org.pointflux.geometry.raster;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Projection;

/** Converts between the positions of a domain and the coordinates of a map. Several threads may use it. */
public final class CoordinateMapping {
    /** For a domain in the map's own coordinates. */
    public static final CoordinateMapping SAME = new CoordinateMapping(place -> place, place -> place);

    /** A straight side is curved on the map. With this many pieces over the domain's length, no bulge is missed. */
    private static final int PIECES = 256;

    private final UnaryOperator<double[]> toMap;
    private final UnaryOperator<double[]> toDomain;

    private CoordinateMapping(UnaryOperator<double[]> toMap, UnaryOperator<double[]> toDomain) {
        this.toMap = toMap;
        this.toDomain = toDomain;
    }

    /** For a map in degrees. Longitudes are taken within 180 degrees of its middle, so it may lie across the date line. */
    public static CoordinateMapping toDegrees(Projection earth, double middle) {
        return new CoordinateMapping(
                position -> {
                    double longitude = earth.longitude(position);
                    double turns = Math.rint((longitude - middle) / 360);
                    return new double[] {longitude - 360 * turns, earth.latitude(position)};
                },
                place -> earth.position(place[0], place[1]));
    }

    /** For a map in a projected system. The domain's longitude and latitude are taken as those of WGS 84. */
    public static CoordinateMapping toProjected(Projection earth, int code) {
        CRSFactory factory = new CRSFactory();
        CoordinateReferenceSystem degrees = factory.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");
        CoordinateReferenceSystem projected;
        try {
            projected = factory.createFromName("EPSG:" + code);
        } catch (Proj4jException | IllegalStateException unknown) {
            throw new InputException(
                    "the outline is in longitude and latitude, and there is no conversion to EPSG:" + code
                            + ". Export the outline in that system.",
                    unknown);
        }
        CoordinateTransform forward = new BasicCoordinateTransform(degrees, projected);
        CoordinateTransform back = new BasicCoordinateTransform(projected, degrees);
        return new CoordinateMapping(
                position -> convert(
                        forward, Math.IEEEremainder(earth.longitude(position), 360), earth.latitude(position), code),
                place -> {
                    double[] onEarth = convert(back, place[0], place[1], code);
                    return earth.position(onEarth[0], onEarth[1]);
                });
    }

    /** Proj4J does not promise that a conversion may be used from several threads. */
    private static synchronized double[] convert(CoordinateTransform conversion, double x, double y, int code) {
        try {
            ProjCoordinate result = conversion.transform(new ProjCoordinate(x, y), new ProjCoordinate());
            return new double[] {result.x, result.y};
        } catch (Proj4jException | IllegalStateException outside) {
            throw new InputException(
                    Messages.place(new double[] {x, y}) + " lies beyond the reach of EPSG:" + code + ".", outside);
        }
    }

    /** The map's x and y come first in the result, which may be the argument itself. */
    public double[] toMap(double[] position) {
        return toMap.apply(position);
    }

    public double[] toDomain(double[] place) {
        return toDomain.apply(place);
    }

    /** The smallest box on the map around a domain. */
    public Bounds boundsOf(Domain domain) {
        if (equals(SAME)) {
            return domain.bounds();
        }
        double step = domain.bounds().longestSide() / PIECES;
        Envelope box = new Envelope();
        for (double[] side : domain.shapes().get(0).facets()) {
            double dx = side[2] - side[0];
            double dy = side[3] - side[1];
            int pieces = 1 + (int) (Math.hypot(dx, dy) / step);
            for (int k = 0; k <= pieces; k++) {
                double[] place = toMap(new double[] {side[0] + dx * k / pieces, side[1] + dy * k / pieces});
                box.expandToInclude(place[0], place[1]);
            }
        }
        return new Bounds(new double[] {box.getMinX(), box.getMinY()}, new double[] {box.getMaxX(), box.getMaxY()});
    }
}
