package org.pointflux.geometry.layer;

import java.util.Arrays;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Vector;

/** The domain and the generator's cloud, as seen from a place. Places have three coordinates in any dimension. */
final class Surroundings {
    /**
     * No step is longer than this many spacings of the column's foot. Columns stay that far apart, so where the cloud's spacing
     * grows as fast as the steps do, they would otherwise never meet it.
     */
    static final double LONGEST_STEP = 2;

    /** The generator's points keep this many spacings from the last row, which leaves a gap of 0.6 to 1.6 on a lattice. */
    static final double CLEARANCE = 0.6;

    /** Two rows that approach each other become one if they are less than this many steps apart. */
    static final double CROWDED = 0.5;

    /** A row keeps this many steps from a boundary that it runs into. */
    static final double SHORT_OF_BOUNDARY = 0.75;

    /** Lengths that differ by less than this fraction are equal, so that a symmetric domain gets symmetric layers. */
    static final double TIE = 1e-6;

    /** The spacing at a place is the mean of so many points', which evens out the top of a layer in a scattered cloud. */
    private static final int SAMPLES = 4;

    final Domain domain;
    final PointCloud cloud;
    final Context context;
    private final PointIndex index;

    Surroundings(Domain domain, PointCloud cloud, Context context) {
        this.domain = domain;
        this.cloud = cloud;
        this.context = context;
        index = PointIndex.of(cloud, context);
    }

    static Vector vector(double[] coordinates) {
        return Vector.of(Arrays.copyOf(coordinates, 3), 0);
    }

    double[] coordinates(Vector vector) {
        return Arrays.copyOf(vector.toArray(), cloud.dimension());
    }

    /** Whether a step that ends at a place is still shorter than the cloud's spacing, given the spacing at its column's foot. */
    boolean isFiner(double step, Vector place, double footSpacing) {
        double spacing = Arrays.stream(index.nearest(coordinates(place), SAMPLES))
                .mapToDouble(cloud::spacing)
                .average()
                .orElseThrow();
        return step < (1 - TIE) * Math.min(spacing, LONGEST_STEP * footSpacing);
    }

    /** The distance to the boundary, or a limit if that is less. */
    double distance(Vector place, double limit) {
        return domain.distance(coordinates(place), limit);
    }

    /** An index of some places, in their order. */
    PointIndex index(Iterable<Vector> places) {
        PointCloud.Builder points = PointCloud.builder(cloud.dimension());
        places.forEach(place -> points.add(coordinates(place), 1));
        return PointIndex.of(points.build(), context);
    }
}
