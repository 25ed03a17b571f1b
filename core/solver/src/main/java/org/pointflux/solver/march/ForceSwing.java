package org.pointflux.solver.march;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pointflux.api.space.Face;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.residual.Residual;

/**
 * Follows how far the force on each wall has moved lately, on the way to a steady state. In slow flow the residual is
 * mostly sound, and can be small while the lift still swings. The steps are cut into windows, each a tenth as long as the run
 * so far; "lately" is the open window and the one before. Every rank must make the same calls.
 */
final class ForceSwing {
    /** The name in a bookmark, followed by a place in the {@link #memory}. */
    private static final String KEY = "force swing ";

    private static final double WINDOW = 0.1;

    /** A change of less than this fraction of the force on single faces is round-off. */
    private static final double ROUND_OFF = 1e-9;

    private final Residual residual;
    private final Problem problem;
    private final int momentum;

    /** The faces of walls, by their places in the cloud's list, and the number of each one's wall. */
    private final int[] faces;

    private final int[] wallOf;
    private final double[] areas;

    /** For each wall, the force along each axis; then for each, the sum of the sizes of its faces' forces. */
    private final double[] forces;

    private final int components;

    /**
     * The step at which the open window began. Then for that window and the one before: the greatest value of each component,
     * and the greatest of its negative.
     */
    private final double[] memory;

    private final double[] sums = new double[1];

    ForceSwing(Residual residual, Map<String, Double> bookmark) {
        this.residual = residual;
        problem = residual.problem;
        momentum = problem.law().momentum().orElse(-1);
        List<String> walls = problem.boundaries().byName().entrySet().stream()
                .filter(entry -> momentum >= 0 && entry.getValue().isWall())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        List<Face> all = problem.cloud().faces();
        faces = IntStream.range(0, all.size())
                .filter(f -> walls.contains(all.get(f).boundary())
                        && problem.cloud().share().owns(all.get(f).point()))
                .toArray();
        wallOf = Arrays.stream(faces)
                .map(f -> walls.indexOf(all.get(f).boundary()))
                .toArray();
        areas = new double[walls.size()];
        for (int k = 0; k < faces.length; k++) {
            areas[wallOf[k]] += all.get(faces[k]).weight();
        }
        problem.ranks().sum(areas);
        components = walls.size() * problem.dimension();
        forces = new double[components + walls.size()];
        memory = new double[1 + 4 * components];
        Arrays.setAll(memory, k -> bookmark.getOrDefault(KEY + k, -Double.MAX_VALUE));
    }

    /** Takes in the forces of the latest evaluation. Doing so again at the same step changes nothing. */
    void record(double step) {
        if (components == 0) {
            return;
        }
        Arrays.fill(forces, 0);
        int dimension = problem.dimension();
        for (int k = 0; k < faces.length; k++) {
            for (int axis = 0; axis < dimension; axis++) {
                double force = residual.faceFlux(faces[k], momentum + axis);
                forces[wallOf[k] * dimension + axis] += force;
                forces[components + wallOf[k]] += Math.abs(force);
            }
        }
        problem.ranks().sum(forces);
        if (step - memory[0] > WINDOW * step) {
            memory[0] = step;
            System.arraycopy(memory, 1, memory, 1 + 2 * components, 2 * components);
            Arrays.fill(memory, 1, 1 + 2 * components, -Double.MAX_VALUE);
        }
        for (int c = 0; c < components; c++) {
            memory[1 + 2 * c] = Math.max(memory[1 + 2 * c], forces[c]);
            memory[2 + 2 * c] = Math.max(memory[2 + 2 * c], -forces[c]);
        }
    }

    /** Whether no force has lately moved by more than a fraction of its wall's area times the mean dynamic pressure. */
    boolean isWithin(double fraction, double[][] state) {
        double pressure = components == 0 ? 0 : dynamicPressure(state);
        for (int c = 0; c < components; c++) {
            int wall = c / problem.dimension();
            int open = 1 + 2 * c;
            int before = open + 2 * components;
            double swing = Math.max(memory[open], memory[before]) + Math.max(memory[open + 1], memory[before + 1]);
            if (swing > fraction * pressure * areas[wall] + ROUND_OFF * forces[components + wall]) {
                return false;
            }
        }
        return true;
    }

    void save(Map<String, Double> bookmark) {
        for (int k = 0; components > 0 && k < memory.length; k++) {
            bookmark.put(KEY + k, memory[k]);
        }
    }

    /** The mean of the momentum's square over twice the first variable, which is a density or a depth in a fluid. */
    private double dynamicPressure(double[][] state) {
        Layout layout = residual.layout;
        sums[0] = 0;
        for (int axis = 0; axis < problem.dimension(); axis++) {
            double[] along = state[momentum + axis];
            for (int slot = 0; slot < layout.points(); slot++) {
                sums[0] += state[0][slot] > 0 ? layout.volumes[slot] * along[slot] * along[slot] / state[0][slot] : 0;
            }
        }
        problem.ranks().sum(sums);
        return 0.5 * sums[0] / problem.operators().totalVolume();
    }
}
