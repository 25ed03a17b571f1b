package org.pointflux.solver.cells;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.pointflux.api.Context;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;

/**
 * Merges each sliver with a neighbour, as cut-cell methods do. A sliver is a cell whose step would be far shorter than the cloud's
 * usual one, as in a sharp corner, a narrow creek or a crowd of vertices. The merged operators still sum by parts, close exactly and
 * fill the same volume. They are the same on any number of ranks.
 */
public final class SliverMerging {
    /** By default, a sliver is this many times thinner than the mean cell away from the boundary. */
    public static final double USUAL_RATIO = 6;

    /** If more than this fraction of those cells are so thin, the cloud or its graph was made that way, and all stay. */
    private static final double ACCIDENTAL = 0.02;

    /** In a small cloud, this many may be an accident too. */
    private static final double FEW = 10;

    /** A merged cell can still be a sliver, with neighbours outside the patch. Each round takes a new patch. */
    private static final int MOST_ROUNDS = 8;

    private SliverMerging() {}

    /** The operators without slivers; the same object if there are none. This is collective. */
    public static Operators apply(Operators given, Context context) {
        return apply(given, USUAL_RATIO, context);
    }

    /** The same, if a sliver is some other number of times thinner than the mean cell. */
    public static Operators apply(Operators given, double ratio, Context context) {
        Share share = given.cloud().share();
        double[] thickness = thickness(given);
        double[] nearBoundary = new double[thickness.length];
        given.cloud().faces().forEach(face -> nearBoundary[face.point()] = 1);
        IntPredicate deep = withNeighbours(given, nearBoundary).negate();
        double count = share.sum(i -> deep.test(i) ? 1 : 0);
        double usual = count < FEW
                ? 0.5 / given.cloud().dimension()
                : share.sum(i -> deep.test(i) ? Math.min(1, thickness[i]) : 0) / count;
        float least = Cell.rounded(usual / ratio);
        if (share.sum(i -> deep.test(i) && thickness[i] < least ? 1 : 0) > Math.max(FEW, ACCIDENTAL * count)) {
            return ratio < USUAL_RATIO ? apply(given, context) : given;
        }
        Operators operators = given;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] slivers = Arrays.stream(round == 0 ? thickness : thickness(operators))
                    .map(own -> Cell.rounded(own) < least ? 1 : 0)
                    .toArray();
            if (operators.cloud().share().sum(i -> slivers[i]) == 0) {
                break;
            }
            CellPatch patch = new CellPatch(operators, withNeighbours(operators, slivers));
            GapWalls.straighten(slivers(patch.cells(), least));
            merge(patch.cells(), least);
            operators = patch.operators(context);
        }
        return operators;
    }

    private static double[] thickness(Operators operators) {
        PointCloud cloud = operators.cloud();
        CellAreas areas = CellAreas.of(operators);
        double[] thickness = new double[cloud.size()];
        Arrays.setAll(
                thickness,
                i -> CellAreas.thickness(operators.volume(i), areas.edges[i], areas.boundary[i], cloud.spacing(i)));
        return thickness;
    }

    /** The points with a mark of 1, and their neighbours. The owners' marks count. */
    private static IntPredicate withNeighbours(Operators operators, double[] marks) {
        operators.cloud().share().fill(marks);
        Graph graph = operators.graph();
        boolean[] near = new boolean[marks.length];
        for (int i = 0; i < marks.length; i++) {
            near[i] |= marks[i] > 0;
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                near[i] |= marks[graph.target(e)] > 0;
                near[graph.target(e)] |= marks[i] > 0;
            }
        }
        return i -> near[i];
    }

    private static List<Cell> slivers(List<Cell> cells, float least) {
        return cells.stream().filter(cell -> isSliver(cell, least)).toList();
    }

    private static boolean isSliver(Cell cell, float least) {
        return !cell.absorbed && Cell.rounded(cell.thickness()) < least;
    }

    /** Each sweep merges a sliver once, so that a row of them grows evenly instead of into one long cell. */
    private static void merge(List<Cell> cells, float least) {
        boolean merged = true;
        while (merged) {
            merged = false;
            for (Cell cell : slivers(cells, least)) {
                Optional<Cell> partner = isSliver(cell, least) ? partner(cell) : Optional.empty();
                if (partner.isPresent()) {
                    Cell other = partner.get();
                    boolean stays = outranks(cell, other);
                    (stays ? cell : other).absorb(stays ? other : cell);
                    merged = true;
                }
            }
        }
    }

    /** The neighbour that is near, and shares a large face. If that one lies outside the patch, the cell waits for the next round. */
    private static Optional<Cell> partner(Cell cell) {
        return cell.neighbours.entrySet().stream()
                .max(Comparator.comparingDouble(entry -> {
                    double[] way = cell.toward(entry.getKey());
                    return Cell.rounded(entry.getValue().size() / Cell.dot(way, way));
                }))
                .map(Map.Entry::getKey)
                .filter(other -> other.isKnown);
    }

    /** Whose point the union keeps: one on the boundary, since faces belong to such points, and else the larger cell's. */
    private static boolean outranks(Cell cell, Cell other) {
        return cell.onBoundary == other.onBoundary
                ? Cell.rounded(cell.volume) > Cell.rounded(other.volume)
                : cell.onBoundary;
    }
}
