import org.jspecify.annotations.NullMarked;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.cloud.lattice.Lattice;

/** Points on a square lattice. */
@NullMarked
module org.pointflux.cloud.lattice {
    requires org.pointflux.api;

    provides PointCloudGenerator.Provider with
            Lattice.Provider;
}
