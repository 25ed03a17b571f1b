package org.pointflux.geometry.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
 * @param plugs the name of each plug's boundary; a case file's names cannot be among them
 */
public record PluggedDomain(Domain domain, Set<String> plugs) {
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
        for (int k = 0; k < throats.size(); k++) {
            operands.add(new Operand(plug(throats.get(k), half, name(k)), false));
        }
        return Optional.of(new PluggedDomain(
                new Composition(operands).domain(),
                IntStream.range(0, throats.size()).mapToObj(PluggedDomain::name).collect(Collectors.toSet())));
    }

    private static String name(int plug) {
        return "\0plug " + plug;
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
