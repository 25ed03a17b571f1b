package org.pointflux.cloud.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Reads the text formats 2.2 and 4.1 of Gmsh. */
final class Gmsh {
    private static final int POINT = 15;
    /** Gmsh's element types for each shape, by order. A shape's second list holds its types without interior nodes. */
    private static final List<Long> LINES = List.of(1L, 8L, 26L, 27L, 28L);

    private static final List<List<Long>> TRIANGLES =
            List.of(List.of(2L, 9L, 21L, 23L, 25L), List.of(2L, 9L, 20L, 22L, 24L));
    private static final List<List<Long>> QUADRANGLES =
            List.of(List.of(3L, 10L, 36L, 37L, 38L), List.of(3L, 16L, 39L, 40L, 41L));

    /** The node counts of a tetrahedron, a hexahedron, a prism, a pyramid, and a tetrahedron of second order. */
    private static final Map<Long, Integer> SOLIDS = Map.of(4L, 4, 5L, 8, 6L, 6, 7L, 5, 11L, 10);

    private final LineScanner in;
    private final Mesh mesh = new Mesh();

    /** A physical group or an entity is identified by its dimension and its tag together. */
    private final Map<List<Long>, String> groupNames = new HashMap<>();

    private final Map<List<Long>, Long> groupOfEntity = new HashMap<>();
    private boolean inBlocks;

    private Gmsh(LineScanner in) {
        this.in = in;
    }

    static Mesh read(LineScanner in) {
        Gmsh reader = new Gmsh(in);
        while (in.advance()) {
            switch (in.line()) {
                case "$MeshFormat" -> reader.format();
                case "$PhysicalNames" -> reader.names();
                case "$Entities" -> reader.entities();
                case "$Nodes" -> reader.nodes();
                case "$Elements" -> reader.elements();
                case "$PartitionedEntities" -> throw in.fault("the mesh is partitioned. Save it whole.");
                default -> {}
            }
        }
        return reader.mesh;
    }

    private void format() {
        double version = in.next().number(0);
        if (in.integer(1) != 0 || (version != 4.1 && (int) version != 2)) {
            throw in.fault(
                    "only Gmsh's text formats 2.2 and 4.1 can be read. Convert it with: gmsh FILE -save -format msh41 -o new.msh");
        }
        inBlocks = version > 3;
    }

    private void names() {
        for (long count = in.next().integer(0); count > 0; count--) {
            groupNames.put(
                    List.of(in.next().integer(0), in.integer(1)),
                    in.line().replaceFirst("^\\S+\\s+\\S+\\s+", "").replaceAll("^\"|\"$", ""));
        }
    }

    private void entities() {
        long[] counts = in.next().integers(0, 3);
        LongStream.range(0, counts[0]).forEach(point -> in.next());
        for (long entity = 0; entity < counts[1] + counts[2]; entity++) {
            if (in.next().integer(7) > 0) {
                groupOfEntity.put(List.of(entity < counts[1] ? 1L : 2L, in.integer(0)), Math.abs(in.integer(8)));
            }
        }
    }

    private void nodes() {
        for (long count = in.next().integer(0); count > 0; count--) {
            if (!inBlocks) {
                mesh.node(in.next().integer(0), in.numbers(1, 3), in);
                continue;
            }
            List<Long> tags = new ArrayList<>();
            for (long size = in.next().integer(3); size > 0; size--) {
                tags.add(in.next().integer(0));
            }
            tags.forEach(tag -> mesh.node(tag, in.next().numbers(0, 3), in));
        }
    }

    private void elements() {
        for (long count = in.next().integer(0); count > 0; count--) {
            if (!inBlocks) {
                int tags = (int) Math.min(in.next().integer(2), in.size());
                element(in.integer(1), tags > 0 ? in.integer(3) : 0, 3 + tags);
                continue;
            }
            long[] block = in.next().integers(0, 4);
            for (long size = block[3]; size > 0; size--) {
                in.next();
                element(block[2], groupOfEntity.getOrDefault(List.of(block[0], block[1]), 0L), 1);
            }
        }
    }

    private void element(long type, long group, int first) {
        int triangle = order(TRIANGLES, type);
        int quadrangle = order(QUADRANGLES, type);
        if (triangle > 0 || quadrangle > 0) {
            long[] tags = in.integers(first, Math.max(in.size(), first + 3 * triangle + 4 * quadrangle));
            mesh.cell(tags, triangle > 0 ? 3 : 4, triangle + quadrangle);
            if (group != 0) {
                mesh.volume.patch(tags, name(2, group));
            }
        } else if (SOLIDS.containsKey(type)) {
            mesh.volume.cell(in.integers(first, first + SOLIDS.get(type)));
        } else if (LINES.contains(type)) {
            if (group != 0) {
                mesh.line(in.integers(first, first + 2 + LINES.indexOf(type)), name(1, group));
            }
        } else if (type != POINT) {
            throw in.fault("element type " + type
                    + " cannot be read. In space, use cells of first order, or tetrahedra of second order.");
        }
    }

    private String name(long dimension, long group) {
        return groupNames.getOrDefault(List.of(dimension, group), Long.toString(group));
    }

    private static int order(List<List<Long>> kinds, long type) {
        return 1 + Math.max(kinds.get(0).indexOf(type), kinds.get(1).indexOf(type));
    }
}
