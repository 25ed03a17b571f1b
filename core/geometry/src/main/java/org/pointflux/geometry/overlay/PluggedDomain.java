package org.pointflux.geometry.overlay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.polygon.Polygons;
import org.pointflux.geometry.polygon.Ring;

/**
 * A plane domain with a thin plug across each of its {@link Throats}. No cell then straddles a throat, and the two sides of a plug
 * are boundary faces that have the throat's true width.
 *
 * @param plugs by the name of each plug's boundary, which no case file uses, the area vector of a flat wall's piece under one end
 */
public record PluggedDomain(Domain domain, Map<String, double[]> plugs) {
    /** Half a plug's thickness, in the distances at which shapes touch. It reaches twice as far into the walls. */
    private static final double THICKNESS = 10;

    /** The domain with its plugs, if it has any throats at the spacing of a cloud's boundary points. */
    public static Optional<PluggedDomain> of(Domain domain, PointCloud cloud) {
        List<LineSegment> throats = domain.dimension() == 2 ? Throats.of(domain, cloud) : List.of();
        if (throats.isEmpty()) {
            return Optional.empty();
        }
        List<Operand> operands = new ArrayList<>();
        domain.shapes().forEach(shape -> operands.add(new Operand(shape, operands.isEmpty())));
        double half = THICKNESS * PlaneOverlay.tolerance(domain.bounds());
        Map<String, double[]> plugs = new HashMap<>();
        for (LineSegment throat : throats) {
            String name = "\0plug " + plugs.size();
            double scale = 2 * half / throat.getLength();
            plugs.put(name, new double[] {scale * (throat.p1.x - throat.p0.x), scale * (throat.p1.y - throat.p0.y)});
            operands.add(new Operand(plug(throat, half, name), false));
        }
        return Optional.of(new PluggedDomain(new Composition(operands).domain(), plugs));
    }

    private static Shape plug(LineSegment throat, double half, String name) {
        double beyond = 2 * half / throat.getLength();
        List<Coordinate> corners = List.of(
                throat.pointAlongOffset(-beyond, -half),
                throat.pointAlongOffset(1 + beyond, -half),
                throat.pointAlongOffset(1 + beyond, half),
                throat.pointAlongOffset(-beyond, half));
        return new Polygons(List.of(List.of(Ring.of(corners, side -> name))));
    }
}
