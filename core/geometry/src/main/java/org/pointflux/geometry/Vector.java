package org.pointflux.geometry;

/**
 * A place or a direction in space.
 *
 * @param x its first component
 * @param y its second
 * @param z its third
 */
public record Vector(double x, double y, double z) {
    /** The origin. */
    public static final Vector ZERO = new Vector(0, 0, 0);

    /**
     * {@return the vector that three numbers make}
     *
     * @param numbers an array
     * @param first where they start in it
     */
    public static Vector of(double[] numbers, int first) {
        return new Vector(numbers[first], numbers[first + 1], numbers[first + 2]);
    }

    /**
     * {@return one component}
     *
     * @param axis the axis, from 0
     */
    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /**
     * {@return the sum}
     *
     * @param other the other term
     */
    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    /**
     * {@return the difference}
     *
     * @param other what is taken away
     */
    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    /**
     * {@return a multiple}
     *
     * @param factor the factor
     */
    public Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    /**
     * {@return the scalar product}
     *
     * @param other the other factor
     */
    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /**
     * {@return the vector product}
     *
     * @param other the second factor
     */
    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** {@return its length} */
    public double length() {
        return Math.sqrt(dot(this));
    }

    /** {@return its direction, or zero if it has none} */
    public Vector unit() {
        double length = length();
        return length > 0 ? new Vector(x / length, y / length, z / length) : ZERO;
    }

    /** {@return a new array of its components} */
    public double[] toArray() {
        return new double[] {x, y, z};
    }
}
