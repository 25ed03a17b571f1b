package org.pointflux.cloud.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Gmsh's formats 2.2 and 4.1, as text or binary. */
final class Gmsh {
    private static final Pattern FORMAT = Pattern.compile("(?:2(?:[.,]\\d+)?|(4[.,]10*))\\s+([01])(?:\\s.*)?");
    private static final Pattern COUNT = Pattern.compile("\\+?(\\d{1,18})(?:\\s.*)?");
    private static final Pattern NAME = Pattern.compile("(\\d)\\s+(-?\\d{1,18})\\s+\"?(.*?)\"?");

    private static final String OTHER_FORMAT =
            "only Gmsh's formats 2.2 and 4.1 can be read. Convert it with: gmsh FILE -save -format msh41 -o new.msh";

    private static final Map<Long, ElementType> TYPES = types();

    /** A physical group or an entity is identified by its dimension and its tag together. */
    private record Id(long dimension, long tag) {}

    private final GmshInput in;
    private final Mesh mesh = new Mesh();
    private final Map<Id, String> groupNames = new HashMap<>();
    private final Map<Id, List<Long>> groupsOfEntity = new HashMap<>();

    /** The elements in physical groups. They are named last, since the names may come anywhere in the file. */
    private final List<Map.Entry<Element, Id>> members = new ArrayList<>();

    /** Format 4.1 has a block of nodes and of elements for each entity. */
    private boolean inBlocks;

    private Gmsh(GmshInput in) {
        this.in = in;
    }

    static Mesh read(GmshInput in) {
        Gmsh reader = new Gmsh(in);
        while (in.advance()) {
            if (in.line().matches("\\$(?!End)\\w+")) {
                reader.section(in.line().substring(1));
            }
        }
        reader.members.forEach(member -> reader.mesh.name(
                member.getKey(),
                reader.groupNames.getOrDefault(
                        member.getValue(), Long.toString(member.getValue().tag()))));
        return reader.mesh;
    }

    private void section(String name) {
        switch (name) {
            case "MeshFormat" -> format();
            case "PhysicalNames" -> names();
            case "Entities" -> entities();
            case "Nodes", "ParametricNodes" -> nodes(name.startsWith("Parametric"));
            case "Elements" -> elements();
            case "NOD" -> throw in.fault(OTHER_FORMAT);
            case "PartitionedEntities" -> throw in.fault("the mesh is partitioned. Save it whole.");
            default -> {
                String line;
                do {
                    line = in.nextLine();
                } while (!line.endsWith("$End" + name));
                return;
            }
        }
        if (!in.nextLine().equalsIgnoreCase("$End" + name)) {
            throw in.fault("$End" + name + " should stand here; check the counts in that section.");
        }
    }

    private void format() {
        Matcher format = line(FORMAT, OTHER_FORMAT);
        inBlocks = format.group(1) != null;
        if (format.group(2).equals("1") != in.isBinary()) {
            throw in.fault("the file says that it is binary, but does not begin as one. Save it again.");
        }
        if (in.isBinary()) {
            in.integer();
        }
    }

    private void names() {
        for (long count = count(); count > 0; count--) {
            Matcher name = line(NAME, "a dimension, a tag and a name should stand here; check the count above.");
            if (!name.group(3).isBlank()) {
                groupNames.put(
                        new Id(Long.parseLong(name.group(1)), Math.abs(Long.parseLong(name.group(2)))), name.group(3));
            }
        }
    }

    private void entities() {
        in.beginRecord();
        long[] counts = several(4, in::size);
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (long count = counts[dimension]; count > 0; count--) {
                in.beginRecord();
                Id entity = new Id(dimension, in.integer());
                in.skipReals(dimension == 0 ? 3 : 6);
                groupsOfEntity.put(entity, tags(in.size()));
                if (dimension > 0 && in.isBinary()) {
                    // The entities that bound it.
                    tags(in.size());
                }
            }
        }
    }

    private void nodes(boolean parametric) {
        for (long count = inBlocks ? blocks() : count(); count > 0; count--) {
            in.beginRecord();
            if (inBlocks) {
                nodeBlock();
                continue;
            }
            node(in.integer());
            if (parametric) {
                long dimension = several(2, in::integer)[0];
                in.skipReals(dimension == 1 || dimension == 2 ? (int) dimension : 0);
            }
        }
    }

    private void nodeBlock() {
        long[] heading = several(3, in::integer);
        int parameters = heading[2] == 0 ? 0 : (int) (heading[0] & 3);
        List<Long> tags = new ArrayList<>();
        for (long count = in.size(); count > 0; count--) {
            in.beginRecord();
            tags.add(in.size());
        }
        for (long tag : tags) {
            in.beginRecord();
            node(tag);
            in.skipReals(parameters);
        }
    }

    private void node(long tag) {
        if (!mesh.addNode(tag, new double[] {in.real(), in.real(), in.real()})) {
            throw in.fault("node " + tag + " is defined twice.");
        }
    }

    private void elements() {
        long left = inBlocks ? blocks() : count();
        while (left > 0) {
            in.beginRecord();
            if (inBlocks) {
                elementBlock();
                left--;
            } else if (in.isBinary()) {
                // A run of elements shares its type and its number of tags.
                long[] run = several(3, in::integer);
                for (long count = run[1]; count > 0; count--, left--) {
                    in.integer();
                    taggedElement(run[0], run[2]);
                }
            } else {
                long[] heading = several(3, in::integer);
                taggedElement(heading[1], heading[2]);
                left--;
            }
        }
    }

    private void elementBlock() {
        long[] heading = several(3, in::integer);
        List<Long> groups = groupsOfEntity.getOrDefault(new Id(heading[0], heading[1]), List.of());
        for (long count = in.size(); count > 0; count--) {
            in.beginRecord();
            in.size();
            element(heading[2], groups, in::size);
        }
    }

    /** In format 2.2 the first tag is a physical group, or 0. An element in several groups is listed once for each. */
    private void taggedElement(long type, long tags) {
        element(type, tags(tags).stream().limit(1).filter(group -> group != 0).toList(), in::integer);
    }

    private void element(long number, List<Long> groups, LongSupplier node) {
        ElementType type = TYPES.get(number);
        if (type == null) {
            throw in.fault("element type " + number
                    + " cannot be read. In space, use cells of first order, or tetrahedra of second order.");
        }
        Element element = new Element(type, several(type.nodes(), node));
        mesh.add(element);
        groups.forEach(group -> members.add(Map.entry(element, new Id(type.dimension(), group))));
    }

    /** Reads the heading of a section of format 4.1, and returns its number of blocks. */
    private long blocks() {
        in.beginRecord();
        return several(4, in::size)[0];
    }

    private long count() {
        return Long.parseLong(line(COUNT, "a count should stand here.").group(1));
    }

    /** Reads some tags, without the signs that give their orientation. */
    private List<Long> tags(long count) {
        List<Long> tags = new ArrayList<>();
        while (tags.size() < count) {
            tags.add(Math.abs(in.integer()));
        }
        return tags;
    }

    private Matcher line(Pattern pattern, String complaint) {
        Matcher matcher = pattern.matcher(in.nextLine());
        if (!matcher.matches()) {
            throw in.fault(complaint);
        }
        return matcher;
    }

    private static long[] several(int count, LongSupplier next) {
        long[] values = new long[count];
        Arrays.setAll(values, k -> next.getAsLong());
        return values;
    }

    /** The types of element that can be read, by Gmsh's numbers. */
    private static Map<Long, ElementType> types() {
        Map<Long, ElementType> types = new HashMap<>(Map.of(
                15L, new ElementType(0, 1, 1, 1),
                4L, ElementType.linear(3, 4),
                5L, ElementType.linear(3, 8),
                6L, ElementType.linear(3, 6),
                7L, ElementType.linear(3, 5),
                11L, new ElementType(3, 4, 2, 10)));
        // For each order: the line, the triangle without and with interior nodes, and the quadrangle likewise.
        long[][] numbers = {
            {1, 2, 2, 3, 3}, {8, 9, 9, 16, 10}, {26, 20, 21, 39, 36}, {27, 22, 23, 40, 37}, {28, 24, 25, 41, 38}
        };
        for (int order = 1; order <= numbers.length; order++) {
            long[] row = numbers[order - 1];
            types.put(row[0], new ElementType(1, 2, order, order + 1));
            types.put(row[1], new ElementType(2, 3, order, 3 * order));
            types.put(row[2], new ElementType(2, 3, order, (order + 1) * (order + 2) / 2));
            types.put(row[3], new ElementType(2, 4, order, 4 * order));
            types.put(row[4], new ElementType(2, 4, order, (order + 1) * (order + 1)));
        }
        return Map.copyOf(types);
    }
}
