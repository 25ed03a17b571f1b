package org.pointflux.api.space;

import java.util.List;
import java.util.Optional;
import org.pointflux.api.Component;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.Settings;

/** A closed region with a named boundary: a domain's outline, or a hole in it. It is used from several threads. */
public interface Shape {
    /** The service that offers a shape. */
    interface Provider extends Component {
        /**
         * Makes the shape.
         *
         * @param settings the values of this component's options
         * @return the shape
         */
        Shape create(Settings settings);
    }

    /** Takes the places where a segment meets a boundary. */
    @FunctionalInterface
    interface Contacts {
        /**
         * Takes one place.
         *
         * @param along how far along the segment it lies, from 0 to 1
         * @param normal the shape's outward unit normal there; it is not changed
         */
        void add(double along, double[] normal);
    }

    /** {@return the smallest box around the shape} */
    Bounds bounds();

    /** {@return its length, area or volume} */
    double volume();

    /** {@return how many separate pieces it has} */
    default int parts() {
        return 1;
    }

    /**
     * {@return whether a position lies inside} On the boundary, either answer will do.
     *
     * @param position the position
     */
    boolean contains(double[] position);

    /**
     * {@return the distance from a position to the boundary, or the limit if that is less}
     *
     * @param position the position, inside or outside
     * @param limit how far to look
     */
    double distance(double[] position, double limit);

    /**
     * Finds where a segment crosses or touches the boundary, its ends included. At a corner, every side that meets
     * there is reported.
     *
     * @param from one end
     * @param to the other
     * @param tolerance the distance that counts as touching
     * @param contacts takes the places, in any order
     */
    void contacts(double[] from, double[] to, double tolerance, Contacts contacts);

    /**
     * Puts points on the boundary. Their faces point out of the shape, and the sum of weight times normal vanishes.
     *
     * @param spacing the wanted distance between points
     * @param refine how many times the cloud was halved; a shape with a fixed count of points doubles it as often
     * @return the points with their faces
     */
    PointCloud sampleBoundary(Field spacing, int refine);

    /**
     * {@return the boundary as flat pieces, for pictures} Each holds the coordinates of as many corners as there are
     * dimensions, one corner after another.
     */
    List<double[]> facets();

    /**
     * {@return the name of the boundary that a facet lies on} Order 2 in three dimensions needs it, and closed facets
     * whose corners run anticlockwise as seen from outside.
     *
     * @param facet its index in {@link #facets()}
     */
    default Optional<String> boundaryOf(int facet) {
        return Optional.empty();
    }

    /** {@return the holes that this shape has of its own, such as the islands of a lake} */
    default List<Shape> holes() {
        return List.of();
    }

    /** {@return how the shape was projected, if it came in longitude and latitude} */
    default Optional<Projection> projection() {
        return Optional.empty();
    }

    /**
     * {@return this shape as a hole in an outline} One that came in longitude and latitude takes the outline's
     * projection.
     *
     * @param outline the outline
     */
    default Shape within(Shape outline) {
        return this;
    }

    /**
     * {@return this shape without the separate pieces that are too small to hold a cloud}
     *
     * @param spacing the distance between points
     */
    default Shape withoutPockets(Field spacing) {
        return this;
    }

    /**
     * Tells the user what was done to make this shape, such as a projection or a dropped piece.
     *
     * @param context takes the notes and warnings
     */
    default void report(Context context) {}
}
