package org.pointflux.api.space;

/** A piece of the boundary that belongs to one point. A corner point has a face for each side that meets there. */
public final class Face {
    private final int point;
    private final double[] normal;
    private final double weight;
    private final String boundary;
    private final double[] offset;

    /**
     * Makes a face.
     *
     * @param point the index of its point
     * @param normal its outward unit normal
     * @param weight its length or area, the paper's w
     * @param boundary the name of the boundary that it lies on
     */
    public Face(int point, double[] normal, double weight, String boundary) {
        this(point, normal, weight, boundary, new double[normal.length]);
    }

    private Face(int point, double[] normal, double weight, String boundary, double[] offset) {
        this.offset = offset;
        this.point = point;
        this.normal = normal.clone();
        this.weight = weight;
        this.boundary = boundary;
    }

    /** {@return the index of its point} */
    public int point() {
        return point;
    }

    /** {@return a copy of its outward unit normal} */
    public double[] normal() {
        return normal.clone();
    }

    /**
     * {@return a component of its outward unit normal}
     *
     * @param axis the axis, from 0
     */
    public double normal(int axis) {
        return normal[axis];
    }

    /** {@return its length or area} */
    public double weight() {
        return weight;
    }

    /** {@return the name of the boundary that it lies on} */
    public String boundary() {
        return boundary;
    }

    /**
     * {@return a component of the way from its point to its centroid}
     *
     * @param axis the axis, from 0
     */
    public double offset(int axis) {
        return offset[axis];
    }

    /**
     * {@return this face with a centroid that is not its point}
     *
     * @param way from the point to the centroid
     */
    public Face withOffset(double[] way) {
        return new Face(point, normal, weight, boundary, way.clone());
    }

    /**
     * {@return this face on another point}
     *
     * @param other the index of that point
     */
    public Face at(int other) {
        return new Face(other, normal, weight, boundary, offset);
    }

    /**
     * {@return this face on a boundary of another name}
     *
     * @param name that name
     */
    public Face named(String name) {
        return new Face(point, normal, weight, name, offset);
    }

    /** {@return this face, seen from the other side} */
    public Face reversed() {
        Face reversed = new Face(point, normal, weight, boundary, offset);
        for (int axis = 0; axis < normal.length; axis++) {
            reversed.normal[axis] = -normal[axis];
        }
        return reversed;
    }
}
