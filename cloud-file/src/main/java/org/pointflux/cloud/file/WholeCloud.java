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
 * Points that came with their own boundary.
 *
 * @param merged the rows to warn of
 */
record WholeCloud(Domain domain, DistinctPoints points, List<Face> faces, List<Integer> merged)
        implements PointCloudGenerator {
    @Override
    public PointCloud generate(Domain ignored, Context context) {
        points.warnOfMerged(merged, context);
        // In the order of their points, the faces are the same list when they come from the cloud's parts.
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
