package org.pointflux.solver.cells;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;
import org.pointflux.api.space.Stencil;

/** Lifts some cells out of the operators, onto every rank, and puts them back once they are changed. Both steps are collective. */
final class CellPatch {
    private final Operators operators;
    private final PointCloud cloud;
    private final Share share;
    private final NavigableMap<Long, Cell> cells = new TreeMap<>();

    /** Takes the chosen ones among each rank's own points. */
    CellPatch(Operators operators, IntPredicate chosen) {
        this.operators = operators;
        cloud = operators.cloud();
        share = cloud.share();
        Graph.Neighbourhood near = operators.graph().neighbours();
        DoubleStream.Builder own = DoubleStream.builder();
        share.own().filter(chosen).forEach(point -> write(point, near, own));
        DoubleBuffer all = DoubleBuffer.wrap(share.ranks().gather(own.build().toArray()));
        while (all.hasRemaining()) {
            read(all);
        }
        for (int f = 0; f < cloud.faces().size(); f++) {
            Face face = cloud.faces().get(f);
            Cell cell = known(face.point());
            if (cell != null) {
                cell.onBoundary = true;
                cell.walls.put(
                        f,
                        new Cell.Facet(
                                vector(axis -> face.weight() * face.normal(axis)),
                                vector(axis -> cell.position[axis] + face.offset(axis))));
            }
        }
    }

    /** The chosen cells, by rising id. */
    List<Cell> cells() {
        return cells.values().stream().filter(cell -> cell.isKnown).toList();
    }

    private void write(int point, Graph.Neighbourhood near, DoubleStream.Builder numbers) {
        Stencil stencil = operators.stencil();
        List<Integer> others = new ArrayList<>();
        near.of(point, others::add);
        numbers.add((double) share.id(point)).add(operators.volume(point)).add(cloud.spacing(point));
        Arrays.stream(cloud.position(point)).forEach(numbers);
        numbers.add(others.size());
        for (int other : others) {
            int edge = stencil.graph().edge(point, other);
            int lower = Math.min(point, other);
            numbers.add((double) share.id(other));
            Arrays.stream(cloud.position(other)).forEach(numbers);
            Arrays.stream(vector(axis -> Integer.signum(other - point) * stencil.edgeNormal(edge, axis)))
                    .forEach(numbers);
            Arrays.stream(vector(axis ->
                            cloud.coordinate(lower, axis) + stencil.offset(edge, lower, Math.max(point, other), axis)))
                    .forEach(numbers);
        }
    }

    private void read(DoubleBuffer numbers) {
        Cell cell = cells.computeIfAbsent((long) numbers.get(), Cell::new);
        cell.isKnown = true;
        cell.volume = numbers.get();
        cell.spacing = numbers.get();
        cell.position = vector(axis -> numbers.get());
        for (int count = (int) numbers.get(); count > 0; count--) {
            Cell other = cells.computeIfAbsent((long) numbers.get(), Cell::new);
            other.position = vector(axis -> numbers.get());
            cell.join(other, new Cell.Facet(vector(axis -> numbers.get()), vector(axis -> numbers.get())));
        }
    }

    /** The operators with the cells as they now are. A rank that lacks a new neighbour makes all ask for wider halos. */
    Operators operators(Context context) {
        IntPredicate stays = point -> {
            Cell cell = known(point);
            return cell == null || !cell.absorbed;
        };
        int[] before = IntStream.range(0, cloud.size()).filter(stays).toArray();
        int[] after = new int[cloud.size()];
        boolean[] changed = new boolean[cloud.size()];
        Arrays.setAll(after, point -> Arrays.binarySearch(before, point));
        held(cells()).forEach(point -> changed[point] = true);
        Graph old = operators.graph();
        Graph graph = Graph.of(before.length, context, (i, neighbours) -> {
            Cell cell = changed[before[i]] ? known(before[i]) : null;
            if (cell != null) {
                held(cell.neighbours.keySet()).map(point -> after[point]).forEach(neighbours);
            }
            for (int e = old.firstEdge(before[i]); cell == null && e < old.endEdge(before[i]); e++) {
                if (!changed[old.target(e)]) {
                    neighbours.accept(after[old.target(e)]);
                }
            }
        });
        Stencil stencil = operators.stencil();
        double[][] normals = new double[cloud.dimension()][graph.edges()];
        double[][] offsets = new double[cloud.dimension()][stencil.hasOffsets() ? graph.edges() : 0];
        context.forEach(before.length, i -> {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                int from = before[i];
                int to = before[graph.target(e)];
                Cell.Facet facet = changed[from] || changed[to] ? facet(from, to) : null;
                int edge = facet == null ? old.edge(from, to) : -1;
                for (int axis = 0; axis < normals.length; axis++) {
                    normals[axis][e] = facet == null ? stencil.edgeNormal(edge, axis) : facet.area()[axis];
                    if (stencil.hasOffsets()) {
                        offsets[axis][e] = facet == null
                                ? stencil.offset(edge, from, to, axis)
                                : facet.centre()[axis] - cloud.coordinate(from, axis);
                    }
                }
            }
        });
        Stencil merged = Stencil.of(cloud.withFaces(faces()).keep(stays), graph, normals);
        return Operators.of(
                stencil.hasOffsets() ? merged.withOffsets(offsets) : merged,
                Arrays.stream(before).mapToDouble(this::volume).toArray());
    }

    private List<Face> faces() {
        List<Face> faces = new ArrayList<>(cloud.faces().stream()
                .filter(face -> known(face.point()) == null)
                .toList());
        for (Cell cell : cells()) {
            cell.walls.forEach((original, facet) -> {
                Face face = cloud.faces().get(original);
                faces.add(new Face(
                                share.indexOf(cell.id),
                                vector(axis -> facet.area()[axis] / facet.size()),
                                facet.size(),
                                face.boundary())
                        .withOffset(vector(axis -> facet.centre()[axis] - cell.position[axis])));
            });
        }
        faces.sort(Comparator.comparingInt(Face::point));
        return faces;
    }

    private Cell.@Nullable Facet facet(int from, int to) {
        Cell cell = cells.get(share.id(from));
        return cell == null ? null : cell.neighbours.get(new Cell(share.id(to)));
    }

    private double volume(int point) {
        Cell cell = known(point);
        return cell == null ? operators.volume(point) : cell.volume;
    }

    private @Nullable Cell known(int point) {
        Cell cell = cells.get(share.id(point));
        return cell != null && cell.isKnown ? cell : null;
    }

    /** The indices of those of some cells that this rank holds. */
    private IntStream held(Collection<Cell> some) {
        return some.stream().mapToInt(cell -> share.indexOf(cell.id)).filter(point -> point >= 0);
    }

    private double[] vector(IntToDoubleFunction component) {
        double[] vector = new double[cloud.dimension()];
        Arrays.setAll(vector, component);
        return vector;
    }
}
