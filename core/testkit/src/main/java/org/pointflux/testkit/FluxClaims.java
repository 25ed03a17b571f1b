package org.pointflux.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.SummingFlux;
import org.pointflux.api.physics.Symmetry;
import org.pointflux.testkit.Samples.Edge;

/** What must hold for one flux with one law. */
final class FluxClaims {
    private static final double ROUND_OFF = 1e-10;

    private final String subject;
    private final ConservationLaw law;
    private final NumericalFlux flux;
    private final Samples samples;
    private final int variables;
    private final List<Edge> edges;

    FluxClaims(String subject, ConservationLaw law, NumericalFlux flux) {
        this.subject = subject;
        this.law = law;
        this.flux = flux;
        this.samples = new Samples(law);
        this.variables = law.conserved().size();
        this.edges = samples.edges(Samples.TRIALS);
    }

    void consistency() {
        for (Edge edge : edges) {
            Edge uniform = new Edge(edge.left, edge.left, edge.normal);
            requireEqual(
                    "Equal states must give the physical flux.",
                    uniform,
                    fluxOf(uniform),
                    samples.physicalFlux(edge.left, edge.normal));
        }
    }

    void conservation() {
        for (Edge edge : edges) {
            requireEqual(
                    "Swapping the sides and reversing the normal must negate the flux.",
                    edge,
                    fluxOf(edge),
                    Samples.negated(fluxOf(
                            new Edge(/* left= */ edge.right, /* right= */ edge.left, Samples.negated(edge.normal)))));
        }
    }

    /** Only a law with vectors says how its states turn. */
    void rotation() {
        Symmetry symmetry = Symmetry.of(law);
        for (Edge edge : law.vectorVariables().isEmpty() ? List.<Edge>of() : edges) {
            double[][] mirrors = {samples.normal(), samples.normal()};
            UnaryOperator<double[]> turn = state -> {
                double[] primitives = samples.primitives(state);
                symmetry.rotate(primitives, mirrors);
                return samples.state(primitives);
            };
            Edge rotated = new Edge(turn.apply(edge.left), turn.apply(edge.right), turned(edge.normal, mirrors));
            double[] expected = fluxOf(edge);
            symmetry.rotate(expected, mirrors);
            requireEqual(
                    "Rotating both states and the normal must rotate the flux.", rotated, fluxOf(rotated), expected);
        }
    }

    /** Tries states at rest whose other variables are zero, all but zero, or of ordinary size. */
    void vanishingSpeeds() {
        SplittableRandom random = new SplittableRandom(1);
        double[] normal = samples.normal();
        List<double[]> still = IntStream.range(0, 100)
                .mapToObj(trial -> samples.state(IntStream.range(0, variables)
                        .mapToDouble(k -> samples.isVelocity(k)
                                ? 0
                                : List.of(0.0, 1e-120, 1.0, 2.0).get(random.nextInt(4)))
                        .toArray()))
                .filter(state -> samples.isAdmissible(state) && law.waveSpeed(state, normal) < 1e-50)
                .toList();
        still.forEach(left ->
                still.forEach(right -> requireFinite("where all wave speeds vanish", new Edge(left, right, normal))));
    }

    /** The streams also part, which opens a vacuum between them. */
    void collidingStreams() {
        if (law.momentum().isEmpty()) {
            return;
        }
        for (Edge edge : edges.subList(0, 30)) {
            double sound = law.waveSpeed(samples.moving(edge.left, edge.normal, 0), edge.normal);
            for (double mach : new double[] {1, 2, 8, 100, -2, -8, -100}) {
                for (double[] other : List.of(edge.left, edge.right)) {
                    requireFinite(
                            "in supersonic streams",
                            new Edge(
                                    samples.moving(edge.left, edge.normal, mach * sound),
                                    samples.moving(other, edge.normal, -mach * sound),
                                    edge.normal));
                }
            }
        }
    }

    void waveSpeed() {
        for (Edge edge : edges) {
            Edge uniform = new Edge(edge.left, edge.left, edge.normal);
            double least = (1 - ROUND_OFF) * law.waveSpeed(edge.left, edge.normal);
            double speed = compute(uniform)[variables];
            require(
                    speed >= least,
                    () -> "The result limits the time step, so it must be at least the fastest wave's speed, " + least
                            + "; it is " + speed + ".",
                    uniform);
            requireFinite("for ordinary states", edge);
        }
    }

    void inputsUnchanged() {
        for (Edge edge : edges) {
            double[][] given = {edge.left.clone(), edge.right.clone(), edge.normal.clone()};
            call(edge, given, new double[variables]);
            require(
                    Arrays.deepEquals(given, new double[][] {edge.left, edge.right, edge.normal}),
                    () -> "The states and the normal must not be changed.",
                    edge);
        }
    }

    void threads() {
        List<double[]> alone = edges.stream().map(this::compute).toList();
        Contention.repeat(
                edges.size(),
                k -> require(
                        Arrays.equals(compute(edges.get(k)), alone.get(k)),
                        () ->
                                "The result changes when several threads call at once. Keep scratch values in local variables, not in fields.",
                        edges.get(k)));
    }

    void blockEqualsPlain() {
        Optional<BlockFlux> blocks = Samples.blockMethod(flux::blocks);
        for (int count : blocks.isPresent() ? new int[] {Columns.ROWS, BlockFlux.MOST_EDGES} : new int[0]) {
            // As in the solver, both sides are windows into one table, and neither starts at its top.
            Columns states = Samples.table(Stream.concat(
                            edges.stream().map(edge -> edge.left),
                            edges.stream().map(edge -> edge.right))
                    .toList());
            Columns normals =
                    Samples.table(edges.stream().map(edge -> edge.normal).toList());
            double[][] before = {states.array().clone(), normals.array().clone()};
            Columns fluxes = Columns.allocate(variables + 1, count);
            Arrays.fill(fluxes.array(), Double.NaN);
            blocks.orElseThrow()
                    .compute(count, window(states, 3), window(states, edges.size() + 3), window(normals, 3), fluxes);
            require(
                    Arrays.deepEquals(before, new double[][] {states.array(), normals.array()}),
                    () -> "The block method must not change its inputs.",
                    edges.get(3));
            for (int row = 0; row < count; row++) {
                Edge edge = edges.get(row + 3);
                requireEqual(
                        "The block method must give the plain method's flux and wave speed.",
                        edge,
                        Samples.row(fluxes, row, variables + 1),
                        compute(edge));
            }
            if (blocks.orElseThrow() instanceof SummingFlux summing) {
                addsToBothEnds(summing, count, window(states, 3), window(states, edges.size() + 3));
            }
        }
    }

    /** Two passes with areas of a quarter and of three quarters must sum to the plain flux. */
    private void addsToBothEnds(SummingFlux summing, int count, Columns left, Columns right) {
        List<Columns> sums = List.of(Columns.allocate(variables + 1, count), Columns.allocate(variables + 1, count));
        for (double area : new double[] {0.25, 0.75}) {
            Columns faces = Samples.table(edges.stream()
                    .map(edge -> DoubleStream.concat(Arrays.stream(edge.normal), DoubleStream.of(area))
                            .toArray())
                    .toList());
            summing.add(count, left, right, window(faces, 3), sums.get(0), sums.get(1));
        }
        for (int row = 0; row < count; row++) {
            for (Columns table : sums) {
                requireEqual(
                        "A summing flux must add area times flux to both tables.",
                        edges.get(row + 3),
                        Samples.row(table, row, variables + 1),
                        compute(edges.get(row + 3)));
            }
        }
    }

    private static Columns window(Columns table, int row) {
        return Columns.allocate(0, 0).moveTo(table, row);
    }

    /** Two reflections make a rotation, in any dimension. */
    private static double[] turned(double[] values, double[][] mirrors) {
        double[] turned = values.clone();
        for (double[] mirror : mirrors) {
            double along = Samples.dot(mirror, turned);
            IntStream.range(0, mirror.length).forEach(axis -> turned[axis] -= 2 * along * mirror[axis]);
        }
        return turned;
    }

    /** The flux, and then the wave speed. */
    private double[] compute(Edge edge) {
        double[] result = new double[variables];
        Arrays.fill(result, Double.NaN);
        double speed = call(edge, new double[][] {edge.left.clone(), edge.right.clone(), edge.normal.clone()}, result);
        double[] both = Arrays.copyOf(result, variables + 1);
        both[variables] = speed;
        return both;
    }

    private double call(Edge edge, double[][] copies, double[] result) {
        try {
            return flux.compute(copies[0], copies[1], copies[2], result);
        } catch (RuntimeException e) {
            throw new AssertionError("The flux threw " + e + "." + describe(edge), e);
        }
    }

    private double[] fluxOf(Edge edge) {
        return Arrays.copyOf(compute(edge), variables);
    }

    private void requireFinite(String where, Edge edge) {
        double[] result = compute(edge);
        require(
                Arrays.stream(result).allMatch(Double::isFinite) && result[variables] >= 0,
                () -> "The flux must be finite " + where + ", and the wave speed not negative; they are "
                        + Arrays.toString(result) + ".",
                edge);
    }

    private void requireEqual(String rule, Edge edge, double[] found, double[] expected) {
        double size = Stream.of(edge.left, edge.right)
                .mapToDouble(state -> Check.largest(samples.physicalFlux(state, edge.normal))
                        + (1e-20 + law.waveSpeed(state, edge.normal)) * Check.largest(state))
                .sum();
        require(
                Check.agree(found, expected, ROUND_OFF * size),
                () -> rule + "\n  found:    " + Arrays.toString(found) + "\n  expected: " + Arrays.toString(expected),
                edge);
    }

    private void require(boolean holds, Supplier<String> message, Edge edge) {
        Check.require(holds, () -> message.get() + describe(edge));
    }

    private String describe(Edge edge) {
        return "\n  law:      " + subject + "\n  left:     " + samples.describe(edge.left) + "\n  right:    "
                + samples.describe(edge.right) + "\n  normal:   " + Arrays.toString(edge.normal);
    }
}
