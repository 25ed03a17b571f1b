import org.jspecify.annotations.NullMarked;
import org.pointflux.api.space.PointCloudGenerator;

/** The user's own points. */
@NullMarked
module org.pointflux.cloud.file {
    requires org.pointflux.api;
    requires org.pointflux.geometry;
    requires org.pointflux.input;

    provides PointCloudGenerator.Provider with
            org.pointflux.cloud.file.FileCloudProvider;
}
