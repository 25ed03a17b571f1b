package org.pointflux.solver.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.physics.Gas;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;

/** Points out what would make the friction on a no-slip wall an artefact of the scheme. */
public final class ViscousWalls {
    /**
     * A layer is not resolved if the velocity changes by this fraction of the greatest speed between the wall and the next point.
     * It then spans only a point or two.
     */
    private static final double COARSE = 0.5;

    /** A fluid that is this much slower than its waves is at rest. */
    private static final double STILL = 1e-6;

    private ViscousWalls() {}

    /** Warns of a flux or an order whose own dissipation acts as a viscosity. */
    public static void warnOfDissipation(Problem problem, Context context) {
        if (!(problem.law() instanceof Gas gas)
                || gas.dimension() == 1
                || names(problem).isEmpty()) {
            return;
        }
        if (problem.limiter().isEmpty() || smearsShear(gas, problem.flux())) {
            context.warn("The scheme's own dissipation will add to the friction on no-slip walls, and may swamp it."
                    + " Use scheme.order = 2, with a flux that keeps a shear layer, such as \"hllc\" or \"roe\".");
        }
    }

    /** The no-slip walls whose boundary layers are too thin for the points, in the mean over their area. Every rank must ask. */
    public static List<String> unresolved(Problem problem, Supplier<Solution> solution) {
        List<String> walls = names(problem);
        if (walls.isEmpty()) {
            return walls;
        }
        Solution state = solution.get();
        int first = problem.law().momentum().orElseThrow();
        double[][] velocity = Arrays.copyOfRange(state.values(), first, first + problem.dimension());
        double[] jumps = greatestJumps(problem.operators().graph(), velocity);
        double[] speeds = greatestSpeeds(problem, state, velocity);
        return walls.stream()
                .filter(wall -> {
                    double[] sums = new double[2];
                    for (Face face : problem.cloud().faces()) {
                        if (face.boundary().equals(wall)
                                && problem.cloud().share().owns(face.point())) {
                            sums[0] += face.weight() * jumps[face.point()];
                            sums[1] += face.weight();
                        }
                    }
                    problem.ranks().sum(sums);
                    return speeds[0] > STILL * speeds[1] && sums[0] > COARSE * speeds[0] * sums[1];
                })
                .toList();
    }

    private static List<String> names(Problem problem) {
        boolean viscous = problem.law().diffusion().isPresent()
                && problem.law().momentum().isPresent();
        return problem.boundaries().byName().entrySet().stream()
                .filter(named -> viscous
                        && named.getValue().isWall()
                        && named.getValue().heldState().isPresent())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** For each point, the greatest difference from a neighbour's velocity. */
    private static double[] greatestJumps(Graph graph, double[][] velocity) {
        double[] jumps = new double[graph.points()];
        for (int i = 0; i < jumps.length; i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                int j = graph.target(e);
                double squared = 0;
                for (double[] component : velocity) {
                    squared += (component[j] - component[i]) * (component[j] - component[i]);
                }
                jumps[i] = Math.max(jumps[i], Math.sqrt(squared));
                jumps[j] = Math.max(jumps[j], Math.sqrt(squared));
            }
        }
        return jumps;
    }

    /** The greatest speed of the fluid, and that of its waves along x. */
    private static double[] greatestSpeeds(Problem problem, Solution state, double[][] velocity) {
        double[] speeds = new double[2];
        double[] point = new double[problem.law().stateSize()];
        double[] alongX = Arrays.copyOf(new double[] {1}, velocity.length);
        problem.cloud().share().own().forEach(i -> {
            state.state(i, point);
            speeds[0] = Math.max(
                    speeds[0],
                    Stream.of(velocity).mapToDouble(component -> component[i]).reduce(0, Math::hypot));
            speeds[1] = Math.max(speeds[1], problem.law().waveSpeed(point, alongX));
        });
        problem.ranks().max(speeds);
        return speeds;
    }

    /** Whether momentum crosses a face along which two states slide past each other. */
    private static boolean smearsShear(Gas gas, NumericalFlux flux) {
        double[][] sides = new double[2][gas.stateSize()];
        for (int side = 0; side < 2; side++) {
            Arrays.fill(sides[side], 0.5);
            for (int axis = 0; axis < gas.dimension(); axis++) {
                sides[side][gas.momentumIndex(axis)] = axis == 1 ? 0.01 * side : 0;
            }
            gas.toConserved(sides[side]);
            gas.derive(sides[side]);
        }
        double[] through = new double[gas.conserved().size()];
        double speed = flux.compute(sides[0], sides[1], Arrays.copyOf(new double[] {1}, gas.dimension()), through);
        return Math.abs(through[gas.momentumIndex(1)]) > 0.1 * speed * sides[1][gas.momentumIndex(1)];
    }
}
