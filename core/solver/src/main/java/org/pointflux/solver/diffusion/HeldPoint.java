package org.pointflux.solver.diffusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointflux.api.physics.HeldState;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileFace;

/**
 * A boundary point that is held at given values, with the conditions that hold it. Where a wall meets another boundary, the
 * wall alone holds it.
 */
final class HeldPoint {
    /** Faces of one condition whose normals have a greater cosine than this belong to one smooth side. */
    private static final double SMOOTH = Math.cos(Math.toRadians(35));

    final int slot;
    final double[] position;

    /** More than one meet in a corner. */
    final Side[] sides;

    /** Some faces with one condition, and their mean normal. */
    static final class Side {
        final HeldState held;
        final TileFace[] faces;
        final double[] normal;
        final double area;

        private Side(List<TileFace> pieces) {
            held = pieces.get(0).condition.heldState().orElseThrow();
            faces = pieces.toArray(new TileFace[0]);
            area = pieces.stream().mapToDouble(face -> face.weight).sum();
            normal = new double[faces[0].normal.length];
            pieces.forEach(face -> FaceFlux.addAlong(face.normal, face.weight, normal));
            double length = Math.sqrt(FaceFlux.dot(normal, normal));
            Arrays.setAll(normal, axis -> normal[axis] / length);
        }
    }

    private HeldPoint(List<TileFace> faces, Layout layout) {
        slot = faces.get(0).slot;
        position = new double[faces.get(0).normal.length];
        layout.position(slot, position);
        boolean onWall = faces.stream().anyMatch(face -> face.condition.isWall());
        List<List<TileFace>> groups = new ArrayList<>();
        faces.stream()
                .filter(face -> face.condition.isWall() == onWall)
                // Ranks may list the faces of one point in different orders.
                .sorted(Comparator.<TileFace, String>comparing(face -> face.face.boundary())
                        .thenComparing(face -> face.normal, Arrays::compare)
                        .thenComparingDouble(face -> face.weight))
                .forEach(face -> groups.stream()
                        .filter(group -> group.get(0).condition.equals(face.condition)
                                && FaceFlux.dot(group.get(0).normal, face.normal) > SMOOTH)
                        .findFirst()
                        .ifPresentOrElse(group -> group.add(face), () -> groups.add(new ArrayList<>(List.of(face)))));
        sides = groups.stream().map(Side::new).toArray(Side[]::new);
    }

    /** The held points of a tile. */
    static HeldPoint[] of(Tile tile, Layout layout) {
        return Stream.of(tile.faces)
                .filter(face -> face.weight > 0 && face.condition.heldState().isPresent())
                .collect(Collectors.groupingBy(face -> face.slot, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(faces -> new HeldPoint(faces, layout))
                .toArray(HeldPoint[]::new);
    }
}
