package org.pointflux.geometry.polygon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Projection;

/**
 * The separate parts of an outline that are too small to hold a cloud.
 *
 * @param rest the other parts, which always include the largest
 * @param places where each pocket lies, in words
 */
public record Pockets(List<List<Ring>> rest, List<String> places) {
    /** A separate part with room for fewer points than this is a pocket. */
    private static final double FEWEST_POINTS = 4;

    public static Pockets of(List<List<Ring>> parts, Field spacing, Optional<Projection> projection) {
        Ring largest = parts.stream()
                .map(part -> part.get(0))
                .max(Comparator.comparingDouble(Ring::area))
                .orElseThrow();
        List<List<Ring>> rest = new ArrayList<>();
        List<String> places = new ArrayList<>();
        for (List<Ring> part : parts) {
            double[] place = {part.get(0).vertex(0).x, part.get(0).vertex(0).y};
            double area = 2 * part.get(0).area()
                    - part.stream().mapToDouble(Ring::area).sum();
            if (area >= FEWEST_POINTS * Math.pow(CurveDivision.spacingAt(place, spacing), 2)
                    || part.get(0).equals(largest)) {
                rest.add(part);
            } else {
                places.add(projection
                        .map(earth -> "longitude and latitude "
                                + Messages.place(new double[] {earth.longitude(place), earth.latitude(place)}))
                        .orElse(Messages.place(place)));
            }
        }
        return new Pockets(rest, places);
    }

    /** Tells the user of the pockets that were dropped from some source, if there are any. */
    public static void warn(String source, List<String> places, Context context) {
        if (!places.isEmpty()) {
            context.warn(source + ": dropped a pocket that is too small for the spacing, near " + places.get(0)
                    + (places.size() > 1 ? ", and " + (places.size() - 1) + " more" : "")
                    + ". Refine the cloud to keep it.");
        }
    }
}
