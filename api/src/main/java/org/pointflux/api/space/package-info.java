/**
 * From an outline to operators: {@code Domain -> PointCloud -> Graph -> Operators}.
 *
 * <p>Each value is immutable and may be shared between threads. Dimension is a number: positions and normals are
 * arrays with one entry for each axis. Where a factory takes arrays with an entry for each point or edge, it keeps
 * them without a copy, and the caller must not change them afterwards.
 */
package org.pointflux.api.space;
