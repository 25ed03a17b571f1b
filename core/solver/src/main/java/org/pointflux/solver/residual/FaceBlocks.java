package org.pointflux.solver.residual;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileFace;
import org.pointflux.solver.layout.WetRows;
import org.pointflux.solver.problem.Axis;
import org.pointflux.solver.problem.Problem;

/** The boundary faces of all tiles, in blocks that each have one condition. Those on an axis have no area, and are left out. */
final class FaceBlocks {
    /** Where blocks of dry faces are left out, short ones leave out more. */
    private static final int BESIDE_DRY_LAND = 16;

    /** Some faces of one tile. */
    static final class Block {
        /** The place of their condition among the {@link #ghostLoops}. */
        final int condition;

        final TileFace[] faces;

        /** What {@link GhostLoop#describe} makes of them. */
        final Columns geometry;

        /** The rows of their points, if they can be left out while all those are dry. */
        private final int @Nullable [] rows;

        private Block(int condition, TileFace[] faces, Columns geometry) {
            rows = faces[0].condition.staysDry()
                    ? Stream.of(faces).mapToInt(face -> face.row).toArray()
                    : null;
            this.condition = condition;
            this.faces = faces;
            this.geometry = geometry;
        }

        boolean isIdle(WetRows wet) {
            return rows != null && !wet.isAnyWet(rows);
        }
    }

    final Block[][] byTile;
    final LaggedForces laggedForces;
    final Sections sections;

    private final ConservationLaw law;
    private final Kernels kernels;
    private final int stride;

    /** The different conditions, each under the first name of a boundary that has it. */
    private final Map<String, BoundaryCondition> conditions = new LinkedHashMap<>();

    FaceBlocks(Problem problem, Layout layout, Kernels kernels) {
        this.kernels = kernels;
        law = problem.law();
        stride = layout.stride();
        laggedForces = new LaggedForces(problem);
        sections = new Sections(problem, layout);
        int longest = problem.skipsDryLand() ? BESIDE_DRY_LAND : BlockFlux.MOST_EDGES;
        IdentityHashMap<BoundaryCondition, Integer> places = new IdentityHashMap<>();
        problem.boundaries().byName().forEach((name, condition) -> {
            if (!(condition instanceof Axis) && places.putIfAbsent(condition, places.size()) == null) {
                conditions.put(name, condition);
            }
        });
        GhostLoop[] loops = ghostLoops();
        byTile = new Block[layout.tiles.length][];
        for (Tile tile : layout.tiles) {
            Map<Integer, List<TileFace>> groups = new TreeMap<>();
            for (TileFace face : tile.faces) {
                if (!(face.condition instanceof Axis)) {
                    groups.computeIfAbsent(places.get(face.condition), place -> new ArrayList<>())
                            .add(face);
                }
            }
            List<Block> blocks = new ArrayList<>();
            groups.forEach((place, group) -> {
                for (int first = 0; first < group.size(); first += longest) {
                    TileFace[] faces = group.subList(first, Math.min(group.size(), first + longest))
                            .toArray(new TileFace[0]);
                    blocks.add(new Block(place, faces, loops[place].describe(faces)));
                }
            });
            byTile[tile.index] = blocks.toArray(new Block[0]);
        }
    }

    /** Whether no water can enter a tile through its faces. */
    boolean staysDry(Tile tile) {
        for (Block block : byTile[tile.index]) {
            if (block.rows == null) {
                return false;
            }
        }
        return true;
    }

    /** One thread's loop for each condition. */
    GhostLoop[] ghostLoops() {
        List<GhostLoop> loops = new ArrayList<>();
        conditions.forEach((name, condition) -> loops.add(kernels.calling(
                "the boundary \"" + name + "\"", () -> new GhostLoop(law, condition, laggedForces, sections, stride))));
        return loops.toArray(new GhostLoop[0]);
    }
}
