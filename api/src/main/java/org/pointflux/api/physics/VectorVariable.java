package org.pointflux.api.physics;

/**
 * Successive variables of a law that are the components of one vector, along x, y and z. They have the same places among
 * the conserved and the primitive variables. There may be more of them than dimensions, as for a magnetic field that
 * leaves the plane.
 */
public final class VectorVariable {
    private final String name;
    private final int first;
    private final int components;
    private final boolean axial;

    private VectorVariable(String name, int first, int components, boolean axial) {
        if (first < 0 || components < 1 || components > 3) {
            throw new IllegalArgumentException(
                    "The vector " + name + " needs a place that is not negative, and one to three components");
        }
        this.name = name;
        this.first = first;
        this.components = components;
        this.axial = axial;
    }

    /**
     * {@return a vector whose component across a wall is reversed there, as a velocity's is}
     *
     * @param name what output calls it
     * @param first the place of its x component
     * @param components how many it has: at least as many as there are dimensions
     */
    public static VectorVariable polar(String name, int first, int components) {
        return new VectorVariable(name, first, components, false);
    }

    /**
     * {@return a vector whose components along a wall are reversed there, as a vorticity's are}
     *
     * @param name what output calls it
     * @param first the place of its x component
     * @param components how many it has: at least as many as there are dimensions
     */
    public static VectorVariable axial(String name, int first, int components) {
        return new VectorVariable(name, first, components, true);
    }

    /** {@return what output calls it} */
    public String name() {
        return name;
    }

    /** {@return the place of its x component} */
    public int first() {
        return first;
    }

    /** {@return how many components it has} */
    public int components() {
        return components;
    }

    /** {@return whether a wall reverses its components along the wall, and keeps the one across} */
    public boolean isAxial() {
        return axial;
    }
}
