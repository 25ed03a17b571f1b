package org.pointflux.api.space;

/** Relates a domain's coordinates to longitude and latitude, in degrees. */
public interface Projection {
    /**
     * {@return the position of a place on the Earth}
     *
     * @param longitude its longitude
     * @param latitude its latitude
     */
    double[] position(double longitude, double latitude);

    /**
     * {@return the longitude of a position}
     *
     * @param position the position
     */
    double longitude(double[] position);

    /**
     * {@return the latitude of a position}
     *
     * @param position the position
     */
    double latitude(double[] position);
}
