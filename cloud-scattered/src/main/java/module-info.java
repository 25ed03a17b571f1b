import org.jspecify.annotations.NullMarked;
import org.pointflux.api.space.PointCloudGenerator;

/** Poisson-disk clouds. */
@NullMarked
module org.pointflux.cloud.scattered {
    requires org.pointflux.api;

    provides PointCloudGenerator.Provider with
            org.pointflux.cloud.scattered.Scattered.Provider;
}
