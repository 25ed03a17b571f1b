package org.pointflux.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Progress;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.Interpolator;

/**
 * Fixed places at which all of {@link Solution#variables()} are interpolated. The values are exact for a linear field,
 * and never leave the range of the points that they come from. At a shore, the water's surface stays level until it
 * meets the bed. A {@link Sampler} makes them.
 */
public final class Probes {
    private final Interpolator.Places places;
    private final PointCloud cloud;
    private final List<String> outputs;
    private final ShorelineInterpolation interpolation;
    private final SampledPoints points;

    Probes(Interpolator.Places places, PointCloud cloud, ConservationLaw law) {
        this.places = places;
        this.cloud = cloud;
        this.outputs = law.outputs();
        this.interpolation = new ShorelineInterpolation(law);
        this.points = new SampledPoints(places, cloud);
    }

    /**
     * {@return for each place, the value of each variable}
     *
     * @param solution a state on the sampler's points
     * @throws IllegalArgumentException if it has another number of points, or other variables
     */
    public double[][] values(Solution solution) {
        if (solution.operators().cloud().size() != cloud.size()
                || !solution.law().outputs().equals(outputs)) {
            throw new IllegalArgumentException("The solution must have the points and variables of the sampler's");
        }
        double[][] columns = solution.values();
        return interpolate(
                columns.length,
                i -> Stream.of(columns).mapToDouble(column -> column[i]).toArray());
    }

    /**
     * {@return the value of one variable at each place}
     *
     * @param solution a state on the sampler's points
     * @param variable one of {@link Solution#variables()}
     * @throws InputException if it is none of those
     */
    public double[] values(Solution solution, String variable) {
        List<String> variables = solution.variables();
        int index = variables.indexOf(variable);
        if (index < 0) {
            throw new InputException(Messages.unknown("variable", variable, variables));
        }
        return Stream.of(values(solution)).mapToDouble(place -> place[index]).toArray();
    }

    /**
     * {@return for each place, the present value of each variable} It reads only the points that it needs, so it can be
     * called after every step.
     *
     * @param simulation the simulation, or what its observer is shown
     */
    public double[][] values(Progress simulation) {
        int count = simulation.variables().size();
        double[] table = points.gather(simulation.valuesAt(points.own), count);
        double[][] rows = split(table, count);
        return interpolate(count, i -> rows[points.rowOf(i)]);
    }

    private double[][] interpolate(int count, IntFunction<double[]> atPoint) {
        return split(
                places.evaluate(count, weights -> {
                    double[] values = Arrays.copyOf(interpolation.interpolate(weights, atPoint), count);
                    for (int k = outputs.size(); k < count; k++) {
                        values[k] = further(weights, atPoint, k);
                    }
                    return values;
                }),
                count);
    }

    private static double[][] split(double[] table, int width) {
        double[][] rows = new double[table.length / width][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(table, row * width, (row + 1) * width));
        return rows;
    }

    /** A field or running quantity has a value wherever the nearest point has one, which stands in for any that lack it. */
    private static double further(Interpolator.Weights weights, IntFunction<double[]> atPoint, int variable) {
        double nearest = atPoint.apply(weights.points()[0])[variable];
        return weights.apply(i -> {
            double value = atPoint.apply(i)[variable];
            return Double.isNaN(value) ? nearest : value;
        });
    }
}
