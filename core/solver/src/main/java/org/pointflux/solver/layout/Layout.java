package org.pointflux.solver.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.run.Solution;
import org.pointflux.kernel.Loop;
import org.pointflux.solver.cells.CellAreas;
import org.pointflux.solver.cells.HalfPlane;
import org.pointflux.solver.cells.LayerCells;
import org.pointflux.solver.problem.Problem;

/** A rank's part of the operators, rearranged into tiles. */
public final class Layout {
    /**
     * What a scheme asks of the layout.
     *
     * @param largestTile the most points that fit a core's cache, with what the scheme keeps for each
     * @param fixedSumOrder whether each point must sum its edges in one order, however the cloud is cut up
     * @param atCentroids whether fluxes are taken at the centroids of faces, so that the vectors to them are needed
     */
    public record Options(int largestTile, boolean fixedSumOrder, boolean atCentroids) {}

    /** Tables grow by this many rows. Like clouds then have the same stride, and can share compiled code. */
    private static final int ROUNDING = 512;

    /**
     * Moves each column 21 cache lines on from the last, within a page. A processor takes a load for dependent on an
     * earlier store at the same place in another page, and with columns one line apart that happens in every row.
     */
    private static final int SKEW = 160;

    public final Tile[] tiles;

    /** The volume in each slot. */
    public final double[] volumes;

    private final Problem problem;
    private final Tiling tiling;
    private final int capacity;

    /**
     * Builds the tiles on a context's threads.
     *
     * @param visitor is shown each tile with its list of edges, which is not kept
     */
    public Layout(Problem problem, Options options, BiConsumer<Tile, EdgeList> visitor, Context context) {
        this.problem = problem;
        tiling = new Tiling(problem, options, context);
        tiles = new Tile[tiling.tiles()];
        volumes = Arrays.stream(tiling.pointAt)
                .mapToDouble(problem.operators()::volume)
                .toArray();
        int[][] lowerNeighbours = tiling.lowerNeighbours(problem.operators().graph(), context);
        List<List<Integer>> faces = facesByTile();
        CellAreas areas = CellAreas.atBoundary(problem.operators().section());
        LayerCells layers = new LayerCells(problem.operators());
        TileFace.Factory factory = new TileFace.Factory(problem, options, tiling, areas, layers);
        context.forEach(tiles.length, t -> {
            TileRows rows = new TileRows(tiling, problem.operators().graph(), t, lowerNeighbours[t]);
            EdgeList edges = rows.edges(problem.operators(), layers);
            TileFace[] tileFaces =
                    faces.get(t).stream().flatMap(f -> factory.pieces(rows, f)).toArray(TileFace[]::new);
            tiles[t] = new Tile(t, tiling, rows.slots, new TileEdges(edges, options), tileFaces);
            visitor.accept(tiles[t], edges);
        });
        int most = Arrays.stream(tiles).mapToInt(Tile::paddedRows).max().orElseThrow();
        capacity = (most + ROUNDING - 1) / ROUNDING * ROUNDING;
    }

    /** The number of the rank's own points, which have the first slots. */
    public int points() {
        return tiling.ownPoints();
    }

    /** The number of slots, the halo's included. */
    public int slots() {
        return volumes.length;
    }

    public int pointAt(int slot) {
        return tiling.pointAt[slot];
    }

    /** A point's slot, or -1 if this rank does not need the point. */
    public int slotOf(int point) {
        return tiling.slotOf[point];
    }

    /** Reads the coordinates of the point in a slot. */
    public void position(int slot, double[] position) {
        for (int axis = 0; axis < position.length; axis++) {
            position[axis] = problem.cloud().coordinate(tiling.pointAt[slot], axis);
        }
    }

    /** For each axis, the coordinates of the own points by slot. */
    public double[][] coordinates() {
        double[][] coordinates = new double[problem.dimension()][points()];
        for (int axis = 0; axis < coordinates.length; axis++) {
            for (int slot = 0; slot < points(); slot++) {
                coordinates[axis][slot] = problem.cloud().coordinate(pointAt(slot), axis);
            }
        }
        return coordinates;
    }

    /** For each tile, the slots of its points on the axis of a body of revolution. Any other cloud has none. */
    public int[][] axisSlots() {
        if (!problem.operators().isRevolved()) {
            return new int[tiles.length][0];
        }
        HalfPlane half = new HalfPlane(problem.cloud());
        return Stream.of(tiles)
                .map(tile -> IntStream.range(tile.firstSlot, tile.firstSlot + tile.size)
                        .filter(slot -> half.isOnAxis(pointAt(slot)))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The rows that a table needs to hold any tile. */
    public int capacity() {
        return capacity;
    }

    /** Makes a table for one thread, with the rows of a {@link RowTable}. */
    public Columns table(int columns) {
        return Columns.allocate(columns, capacity + RowTable.SPARE_ROWS + SKEW);
    }

    /** From one column of such a table to the next. */
    public int stride() {
        return Loop.stride(table(0));
    }

    /** Zeros by slot. The array is longer than the slots by a vector, so that loops over it need no remainder. */
    public double[] allocate() {
        return new double[slots() + Columns.ROWS];
    }

    public double[][] allocate(int columns) {
        return Stream.generate(this::allocate).limit(columns).toArray(double[][]::new);
    }

    /** A solution's conserved variables and fixed fields, by slot. */
    public double[][] bySlot(Solution solution) {
        double[][] state = allocate(problem.stored());
        for (int k = 0; k < state.length; k++) {
            for (int slot = 0; slot < slots(); slot++) {
                state[k][slot] = solution.conserved(k, pointAt(slot));
            }
        }
        return state;
    }

    /** The columns of the conserved variables, in the order of the cloud. Every rank must ask, since copies are filled in. */
    public double[][] byPoint(double[][] bySlot) {
        double[][] columns = new double[problem.variables()][problem.cloud().size()];
        for (int k = 0; k < columns.length; k++) {
            for (int slot = 0; slot < points(); slot++) {
                columns[k][pointAt(slot)] = bySlot[k][slot];
            }
        }
        problem.cloud().share().fill(columns);
        return columns;
    }

    /** For each tile, the places of its boundary faces in the cloud's list. */
    private List<List<Integer>> facesByTile() {
        List<List<Integer>> faces = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(tiles.length)
                .toList();
        for (int f = 0; f < problem.cloud().faces().size(); f++) {
            int point = problem.cloud().faces().get(f).point();
            if (problem.cloud().share().owns(point)) {
                faces.get(tiling.tileOf(point)).add(f);
            }
        }
        return faces;
    }
}
