package org.pointflux.cloud.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.api.space.Projection;
import org.pointflux.input.Places;

/** A table of points inside a shape. The shape supplies the boundary, at the spacing of the points next to it. */
record InteriorPoints(Path path, Places places) implements PointCloudGenerator {
    /** A point within this many spacings of the boundary counts as on it, since tables round their coordinates. */
    private static final double ON_BOUNDARY = 1e-2;

    @Override
    public PointCloud generate(Domain domain, Context context) {
        Places meant = places.in(domain);
        meant.warnings().forEach(context::warn);
        DistinctPoints points = new DistinctPoints(path, positions(meant, domain));
        points.warnOfMerged(points.merged(), context);
        PointCloud given = points.cloud;
        // The spacing is raised by 0.1%, so that round-off in a regular table adds no point to a side.
        PointCloud.Builder cloud =
                domain.sampleBoundary((position, time) -> 1.001 * given.spacing(points.nearest(position)), 0);
        int boundaryPoints = cloud.size();
        List<double[]> outside = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            double[] position = given.position(i);
            double margin = ON_BOUNDARY * given.spacing(i);
            if (domain.distance(position, margin) < margin) {
                continue;
            }
            if (domain.contains(position)) {
                cloud.add(position, given.spacing(i));
            } else {
                outside.add(position);
            }
        }
        int inside = cloud.size() - boundaryPoints;
        if (inside == 0) {
            throw InputException.at(
                    "path",
                    "no point of " + path + " lies inside the domain. Check that it has the units of the [[shape]].");
        }
        if (!outside.isEmpty()) {
            context.warn(path.getFileName() + ": left out " + outside.size()
                    + " of its points, which lie outside the domain; the first is " + Messages.place(outside.get(0))
                    + ".");
        }
        if (inside + outside.size() < given.size()) {
            context.note(path.getFileName() + ": " + (given.size() - inside - outside.size())
                    + " of its points lie on the boundary, and give way to the shape's own.");
        }
        return cloud.build();
    }

    private List<double[]> positions(Places meant, Domain domain) {
        if (meant.isGeographic()) {
            Projection projection = domain.projection()
                    .orElseThrow(() ->
                            InputException.at("path", path + " is in longitude and latitude, but the outline is not."));
            return meant.positions(2).stream()
                    .map(place -> projection.position(place[0], place[1]))
                    .toList();
        }
        return domain.dimension() == 2 && meant.coordinates() == 3
                ? DistinctPoints.flat(path, meant.positions(3))
                : meant.positions(domain.dimension());
    }

    @Override
    public double estimatePoints(Domain domain) {
        return places.table().size();
    }

    @Override
    public boolean isUniform() {
        return false;
    }
}
