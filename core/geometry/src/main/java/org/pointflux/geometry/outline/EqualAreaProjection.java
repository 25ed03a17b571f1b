package org.pointflux.geometry.outline;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Projection;

/**
 * Lambert's azimuthal equal-area projection about the middle of an outline, then the user's transformation. Each axis
 * is scaled by the WGS 84 ellipsoid's radius of curvature there.
 */
public final class EqualAreaProjection implements Projection {
    private static final double EQUATOR = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

    /** The greatest span of an outline, in degrees. */
    static final double WIDEST = 120;

    private final Coordinate centre;
    private final double sine;
    private final double cosine;
    private final AffineTransformation forward;
    private final double[] back;

    public EqualAreaProjection(OutlineFile source, AffineTransformation move) {
        Envelope box = source.envelope();
        if (box.getMinY() < -90 || box.getMaxY() > 90 || box.maxExtent() > WIDEST) {
            throw new InputException(source.path() + " spans " + Messages.number(box.getWidth(), 3) + " by "
                    + Messages.number(box.getHeight(), 3) + " degrees up to latitude "
                    + Messages.number(box.getMaxY(), 3)
                    + ", which cannot be laid flat. If its numbers are lengths, set coordinates = \"plane\".");
        }
        centre = box.centre();
        sine = Math.sin(Math.toRadians(centre.y));
        cosine = Math.cos(Math.toRadians(centre.y));
        double flattening = 1 - ECCENTRICITY_SQUARED * sine * sine;
        double eastward = EQUATOR / Math.sqrt(flattening);
        forward = AffineTransformation.scaleInstance(eastward, eastward * (1 - ECCENTRICITY_SQUARED) / flattening)
                .compose(move);
        try {
            back = forward.getInverse().getMatrixEntries();
        } catch (NoninvertibleTransformationException e) {
            throw new InputException("The scale is too small.", e);
        }
    }

    @Override
    public double[] position(double longitude, double latitude) {
        double east = Math.toRadians(longitude - centre.x);
        double north = Math.toRadians(latitude);
        double stretch = Math.sqrt(2 / (1 + sine * Math.sin(north) + cosine * Math.cos(north) * Math.cos(east)));
        Coordinate plane = forward.transform(
                new Coordinate(
                        stretch * Math.cos(north) * Math.sin(east),
                        stretch * (cosine * Math.sin(north) - sine * Math.cos(north) * Math.cos(east))),
                new Coordinate());
        return new double[] {plane.x, plane.y};
    }

    @Override
    public double longitude(double[] position) {
        double x = unit(position, 0);
        double y = unit(position, 3);
        double shrink = Math.sqrt(1 - (x * x + y * y) / 4);
        return centre.x
                + Math.toDegrees(Math.atan2(x * shrink, cosine * (1 - (x * x + y * y) / 2) - sine * y * shrink));
    }

    @Override
    public double latitude(double[] position) {
        double x = unit(position, 0);
        double y = unit(position, 3);
        return Math.toDegrees(Math.asin(
                sine * (1 - (x * x + y * y) / 2) + cosine * y * Math.sqrt(1 - (x * x + y * y) / 4)));
    }

    /** A coordinate on the projection of the unit sphere. */
    private double unit(double[] position, int row) {
        return back[row] * position[0] + back[row + 1] * position[1] + back[row + 2];
    }

    @Override
    public String toString() {
        return "keeping areas, about " + Messages.place(new double[] {centre.x, centre.y});
    }
}
