package org.pointflux.geometry.polygon;

import org.pointflux.api.Field;
import org.pointflux.api.space.PointCloud;

/** A shape that can also give the boundary points of the first release, on which stored checkpoints lie. */
public interface ReleasedPoints {
    PointCloud releasedBoundary(Field spacing);
}
