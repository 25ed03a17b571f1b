package org.pointflux.analysis;

import java.util.List;
import org.pointflux.api.Context;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.Interpolator;

/**
 * Places probes in the cloud of a simulation. Making one indexes the cloud, so keep it for all probes and lines.
 *
 * <pre>{@code
 * Sampler sampler = new Sampler(domain, solution);
 * Line axis = new Line(new double[] {0, 0}, new double[] {1, 0}, 101);
 * double[] pressure = sampler.at(axis.positions()).values(solution, "p");
 * }</pre>
 */
public final class Sampler {
    /**
     * How far outside a place may lie, as a fraction of the domain's size. It allows for the digits that users type, and for the
     * polygon that stands for a circle which touches another shape: that lies a hundred-thousandth of the radius outside it.
     */
    private static final double MARGIN = 2e-5;

    private final Domain domain;
    private final PointCloud cloud;
    private final ConservationLaw law;
    private final Interpolator interpolator;

    /**
     * Indexes a cloud.
     *
     * @param domain the region that the points fill; no value is taken from behind one of its walls
     * @param solution any state of the simulation, for its points and its law
     */
    public Sampler(Domain domain, Solution solution) {
        this.domain = domain;
        this.cloud = solution.operators().cloud();
        this.law = solution.law();
        this.interpolator = new Interpolator(domain, cloud, Context.of(1, warning -> {}));
    }

    /**
     * {@return whether a place has values} It must lie in the domain, or within 0.002% of its size of the
     * boundary.
     *
     * @param domain the region
     * @param position the place
     */
    public static boolean covers(Domain domain, double[] position) {
        double margin = MARGIN * domain.bounds().longestSide();
        return domain.contains(position) || domain.distance(position, margin) < margin;
    }

    /**
     * {@return probes at some places} Those that the domain does not {@linkplain #covers cover} read NaN.
     *
     * @param positions the places, each with a coordinate for each dimension
     */
    public Probes at(List<double[]> positions) {
        if (positions.stream().anyMatch(position -> position.length != cloud.dimension())) {
            throw new IllegalArgumentException("Each place needs " + cloud.dimension() + " coordinates");
        }
        return new Probes(interpolator.locate(positions, position -> covers(domain, position)), cloud, law);
    }
}
