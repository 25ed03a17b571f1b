package org.pointflux.cloud.file;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;

/**
 * A cloud whose file also defines its boundary, so that the case needs no shape.
 *
 * @param merged the rows to warn of
 */
record CloudWithBoundary(Domain domain, DistinctPoints points, List<Face> faces, List<Integer> merged)
        implements PointCloudGenerator {
    @Override
    public PointCloud generate(Domain ignored, Context context) {
        points.warnOfMerged(merged, context);
        // Sorted by point, the faces form the same list whether the cloud is made whole or in parts under MPI.
        return points.cloud.withFaces(
                faces.stream().sorted(Comparator.comparingInt(Face::point)).toList());
    }

    @Override
    public Optional<Domain> ownDomain() {
        return Optional.of(domain);
    }

    @Override
    public double estimatePoints(Domain ignored) {
        return points.cloud.size();
    }

    @Override
    public boolean isUniform() {
        return false;
    }
}
