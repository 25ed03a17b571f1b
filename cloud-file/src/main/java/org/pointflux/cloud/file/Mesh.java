package org.pointflux.cloud.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointflux.api.InputException;

/** The nodes and elements that a mesh reader found. */
final class Mesh {
    static final String UNNAMED = "boundary";

    private final Map<Long, double[]> nodes = new HashMap<>();
    private final List<Element> elements = new ArrayList<>();
    private final List<Map.Entry<Element, String>> named = new ArrayList<>();

    /** Returns false if the tag is taken. */
    boolean addNode(long tag, double[] position) {
        return nodes.put(tag, position) == null;
    }

    /** Adds an element. Those of the highest dimension are the cells. */
    void add(Element element) {
        if (element.type.dimension() >= 2) {
            elements.add(element);
        }
    }

    /** Puts an element into a group. The groups of those with one dimension fewer than the cells are the boundaries. */
    void name(Element element, String group) {
        named.add(Map.entry(element, group));
    }

    /** Removes the cells that use a node with this tag or a higher one. */
    void keepCellsBelow(long tag) {
        elements.removeIf(element -> Arrays.stream(element.tags).anyMatch(node -> node >= tag));
    }

    MeshTopology topology(Path path) {
        int dimension = elements.stream()
                .mapToInt(element -> element.type.dimension())
                .max()
                .orElseThrow(
                        () -> new InputException(
                                path
                                        + " has no triangles or quadrangles, and no cells in space. In Gmsh, mesh the domain and put it in a Physical Surface or Volume."));
        List<Element> cells = elements.stream()
                .filter(element -> element.type.dimension() == dimension)
                .toList();
        long[] used = cells.stream()
                .flatMapToLong(cell -> Arrays.stream(cell.tags))
                .sorted()
                .distinct()
                .toArray();
        List<double[]> positions =
                Arrays.stream(used).mapToObj(tag -> position(path, tag)).toList();
        return new MeshTopology(
                new DistinctPoints(path, dimension == 2 ? DistinctPoints.flat(path, positions) : positions),
                used,
                cells,
                named.stream()
                        .filter(entry -> entry.getKey().type.dimension() == dimension - 1)
                        .toList());
    }

    private double[] position(Path path, long tag) {
        double[] position = nodes.get(tag);
        if (position == null) {
            throw new InputException(path + ": an element uses node " + tag + ", which the file does not define.");
        }
        return position;
    }
}
