package org.pointflux.input.header;

import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Projection;

/**
 * Tells whether coordinates that their file calls just x and y are longitude and latitude, as GIS programs export them.
 *
 * @param numbers the box around them
 */
public record UnlabelledDegrees(Bounds numbers) {
    /** Data that is meant for a domain is hardly ever smaller than this fraction of it. */
    private static final double SPECK = 0.1;

    /** Whether the numbers could be longitude and latitude, in that order. */
    public boolean areInRange() {
        return size(0) <= 360 && size(1) <= 90;
    }

    /** Whether they are as small as degrees, and as lengths would cover next to nothing of a region. */
    public boolean areSpeckIn(Bounds region) {
        return size(0) <= 360 && size(1) <= 360 && numbers.longestSide() < SPECK * region.longestSide();
    }

    /** Whether, as degrees, their box meets a region that has been projected. */
    public boolean meet(Bounds region, Projection projection) {
        double[] centre = {region.min(0) + region.length(0) / 2, region.min(1) + region.length(1) / 2};
        double middle = numbers.min(0) + numbers.length(0) / 2;
        double longitude = middle + Math.IEEEremainder(projection.longitude(centre) - middle, 360);
        double[] nearest = projection.position(clamp(longitude, 0), clamp(projection.latitude(centre), 1));
        return areInRange() && region.contains(nearest, 0);
    }

    private double clamp(double value, int axis) {
        return Math.max(numbers.min(axis), Math.min(numbers.max(axis), value));
    }

    private double size(int axis) {
        return Math.max(-numbers.min(axis), numbers.max(axis));
    }
}
