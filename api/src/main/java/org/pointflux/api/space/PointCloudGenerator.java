package org.pointflux.api.space;

import java.util.List;
import java.util.Optional;
import org.pointflux.api.Component;
import org.pointflux.api.Context;
import org.pointflux.api.Settings;

/** Fills a domain with points. */
@FunctionalInterface
public interface PointCloudGenerator {
    /** The service that offers a generator. */
    interface Provider extends Component {
        /**
         * Makes the generator.
         *
         * @param settings the values of this component's options
         * @return the generator
         */
        PointCloudGenerator create(Settings settings);
    }

    /**
     * Makes a cloud. Its points are distinct and lie in the domain or on its boundary, its faces close, and it is the
     * same for any thread count. {@link Domain#sampleBoundary} supplies the boundary.
     *
     * @param domain the region to fill
     * @param context threads and warnings
     * @return the cloud
     */
    PointCloud generate(Domain domain, Context context);

    /**
     * Makes a part of the cloud, for one rank. The parts in order are the cloud of {@link #generate}, and each has the
     * faces of its points. The default makes it all and keeps a part, so it needs the memory for the whole.
     *
     * @param domain the region to fill
     * @param part the part's number, from 0
     * @param parts how many there are
     * @param context threads and warnings
     * @return the part, which may be empty
     */
    default PointCloud generatePart(Domain domain, int part, int parts, Context context) {
        PointCloud whole = generate(domain, context);
        return whole.select(i -> (long) i * parts / whole.size() == part);
    }

    /**
     * Guesses the size of the cloud quickly, so that a case too large for memory is refused before it starts.
     *
     * @param domain the region to fill
     * @return roughly how many points there will be, or 0 if that is not known
     */
    default double estimatePoints(Domain domain) {
        return 0;
    }

    /** {@return the domain that comes with the points, as with a mesh; such a generator fills no other} */
    default Optional<Domain> ownDomain() {
        return Optional.empty();
    }

    /**
     * {@return the part of a domain that this generator can resolve, which is the one to give to {@link #generate}}
     *
     * @param domain the region that the user described
     */
    default Domain resolvable(Domain domain) {
        return domain;
    }

    /** {@return whether the spacing is the same everywhere, which decides the default adjacency} */
    default boolean isUniform() {
        return true;
    }

    /**
     * {@return whether the points lie much closer in one direction than in another, as in a boundary layer} Nearest
     * neighbours do not join such points, so they get the operators of order 2 by default.
     */
    default boolean isStretched() {
        return false;
    }

    /**
     * {@return this generator for a case that sets conditions on some boundaries by name} A face has one name. So where
     * a mesh offers several, or names a curve that may or may not be a wall, these decide.
     *
     * @param names the names, which this generator need not know
     */
    default PointCloudGenerator withBoundaries(List<String> names) {
        return this;
    }
}
