package org.pointflux.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;

/**
 * The undisturbed flow and the size of a body, which turn forces and pressures into coefficients. It is immutable.
 *
 * <pre>{@code
 * FreeStream stream = FreeStream.of(1.4, 0.8).withAngle(1.25).withPressure(1);
 * }</pre>
 */
public final class FreeStream {
    final double dynamicPressure;
    final double degrees;
    final OptionalDouble pressure;
    private final double length;
    private final OptionalDouble area;
    private final Optional<double[]> center;

    private FreeStream(
            double dynamicPressure,
            double degrees,
            OptionalDouble pressure,
            double length,
            OptionalDouble area,
            Optional<double[]> center) {
        this.dynamicPressure = dynamicPressure;
        this.degrees = degrees;
        this.pressure = pressure;
        this.length = length;
        this.area = area;
        this.center = center;
    }

    /**
     * {@return a stream along x, past a body of length 1}
     *
     * @param density its density, above 0
     * @param speed its speed, above 0
     */
    public static FreeStream of(double density, double speed) {
        return new FreeStream(
                0.5 * positive("density", density) * Math.pow(positive("speed", speed), 2),
                0,
                OptionalDouble.empty(),
                1,
                OptionalDouble.empty(),
                Optional.empty());
    }

    /**
     * {@return this stream with another direction}
     *
     * @param value the angle of attack, in degrees from x toward y
     */
    public FreeStream withAngle(double value) {
        return new FreeStream(dynamicPressure, value, pressure, length, area, center);
    }

    /**
     * {@return this stream with a given pressure, instead of the median of the initial state's}
     *
     * @param value the static pressure
     */
    public FreeStream withPressure(double value) {
        return new FreeStream(dynamicPressure, degrees, OptionalDouble.of(value), length, area, center);
    }

    /**
     * {@return this stream with another reference length}
     *
     * @param value the body's length, such as a chord, above 0
     */
    public FreeStream withLength(double value) {
        return new FreeStream(dynamicPressure, degrees, pressure, positive("length", value), area, center);
    }

    /**
     * {@return this stream with a reference area, instead of the length (in three dimensions its square, and for a
     * body of revolution the disc of that diameter)}
     *
     * @param value the area that forces are divided by, above 0
     */
    public FreeStream withArea(double value) {
        return new FreeStream(
                dynamicPressure, degrees, pressure, length, OptionalDouble.of(positive("area", value)), center);
    }

    /**
     * {@return this stream with another center for moments, instead of a quarter of the length along x}
     *
     * @param point its coordinates; those that are left out are 0
     */
    public FreeStream withCenter(double... point) {
        if (point.length > 3 || !Arrays.stream(point).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "The center must have up to three finite coordinates, not " + Arrays.toString(point));
        }
        return new FreeStream(dynamicPressure, degrees, pressure, length, area, Optional.of(point.clone()));
    }

    /** {@return half its density times the square of its speed} */
    public double dynamicPressure() {
        return dynamicPressure;
    }

    /** {@return its angle of attack, in degrees from x toward y} */
    public double angle() {
        return degrees;
    }

    double[] center() {
        return center.map(double[]::clone).orElseGet(() -> new double[] {length / 4});
    }

    /** The moment whose coefficient is 1. */
    double referenceMoment(int dimension) {
        return referenceForce(dimension) * length;
    }

    /** This stream past a body of revolution, whose area is by default that of a disc with the length as its diameter. */
    FreeStream aboutAxis() {
        if (degrees % 180 != 0) {
            throw new InputException("The stream past a body of revolution must run along the axis, but the reference's"
                    + " angle is " + Messages.number(degrees) + " degrees.");
        }
        return withArea(area.orElse(Math.PI / 4 * length * length));
    }

    /** The force whose coefficient is 1. */
    double referenceForce(int dimension) {
        return dynamicPressure * area.orElse(Math.pow(length, Math.max(1, dimension - 1)));
    }

    private static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("The " + name + " must be finite and above 0, not " + value);
        }
        return value;
    }
}
