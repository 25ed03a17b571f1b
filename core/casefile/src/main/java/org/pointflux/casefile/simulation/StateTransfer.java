package org.pointflux.casefile.simulation;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.OutputValues;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;
import org.pointflux.geometry.Interpolator;
import org.pointflux.output.run.FinalState;

/**
 * Carries the final state of a run over to other points. It interpolates the primitive variables, linearly and within
 * the range of the values used, so that density and pressure stay positive. No value comes from behind a wall of the new
 * domain while any point is in sight. A point that both clouds have keeps its bits, unless the law has changed there.
 */
public final class StateTransfer {
    /** The old cloud covers a place that lies within this many of a point's longest edges from it. */
    private static final double COVER = 1.5;

    private final Domain domain;
    private final ConservationLaw law;
    private final Context context;
    private final PointCloud source;
    private final Supplier<Interpolator> interpolator;
    private final double[][] primitives;

    /** Empty if the old law had other conserved variables. */
    private final List<double[]> conserved;

    private final Optional<FreeSurfaceTransfer> surface;

    /**
     * A state on the new points.
     *
     * @param samePoints whether the two clouds are the same
     * @param beyond how many points the old cloud does not cover
     */
    public record Outcome(Solution state, boolean samePoints, long beyond) {}

    /** Prepares for a domain and a law that has the old one's dimension and primitive variables. */
    public StateTransfer(FinalState old, Domain domain, ConservationLaw law, Context context) {
        this.domain = domain;
        this.law = law;
        this.context = context;
        source = old.cloudIn(domain);
        interpolator = Suppliers.memoize(() -> new Interpolator(domain, source, context));
        primitives = law.primitives().stream().map(old::primitive).toArray(double[][]::new);
        List<double[]> found = law.conserved().stream()
                .flatMap(name -> old.conserved(name).stream())
                .toList();
        conserved = found.size() == primitives.length ? found : List.of();
        surface = old.level()
                .filter(any -> law.levelOutput().isPresent())
                .map(levels -> new FreeSurfaceTransfer(primitives, levels));
    }

    /**
     * Makes the state at time 0 on some operators. Under MPI every rank must ask.
     *
     * @param cold the state for the points that the old cloud does not cover; without one they get the nearest values
     */
    public Outcome to(Operators operators, Optional<Solution> cold) {
        PointCloud cloud = operators.cloud();
        Share share = cloud.share();
        boolean samePoints =
                share.wholeSize() == source.size() && share.sum(i -> isAt((int) share.id(i), cloud, i) ? 0 : 1) == 0;
        // The index is built with all threads, and so before they are busy.
        Optional<Interpolator> index = samePoints ? Optional.empty() : Optional.of(interpolator.get());
        double[][] values = new double[primitives.length][cloud.size()];
        Solution blank = Solution.of(operators, law, 0, new double[primitives.length][cloud.size()]);
        boolean[] beyond = new boolean[cloud.size()];
        context.forRanges(cloud.size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                double[] state = new double[law.stateSize()];
                blank.state(i, state);
                double[] position = cloud.position(i);
                if (index.isEmpty()) {
                    copy((int) share.id(i), state);
                } else {
                    Interpolator.Weights weights = index.get().at(position);
                    beyond[i] = !covers(weights.points(), position);
                    interpolate(weights, state);
                }
                if (cold.isPresent() && (beyond[i] || !isAdmissible(law, state))) {
                    cold.get().state(i, state);
                }
                if (!isAdmissible(law, state)) {
                    throw new InputException("the earlier run's state at " + Messages.place(position)
                            + " is not admissible for this equation. Give the variables too, for such places.");
                }
                for (int k = 0; k < values.length; k++) {
                    values[k][i] = state[k];
                }
            }
        });
        return new Outcome(blank.with(0, values), samePoints, (long) share.sum(i -> beyond[i] ? 1 : 0));
    }

    /** Whether an old point is a new one. Ranks may round a coordinate in different ways. */
    private boolean isAt(int old, PointCloud cloud, int point) {
        return distance(old, cloud.position(point)) <= 1e-7 * cloud.spacing(point);
    }

    private boolean covers(int[] points, double[] position) {
        // The interpolator gives a single point behind a wall if it finds none in sight.
        return Arrays.stream(points).anyMatch(j -> distance(j, position) <= COVER * source.spacing(j))
                && (points.length > 1
                        || domain.isVisible(position, source.position(points[0]), source.spacing(points[0])));
    }

    private double distance(int old, double[] position) {
        return Math.sqrt(IntStream.range(0, position.length)
                .mapToDouble(axis -> Math.pow(source.coordinate(old, axis) - position[axis], 2))
                .sum());
    }

    /** Sets the conserved variables of a state that has its fields, or copies the nearest point's if those are not admissible. */
    private void interpolate(Interpolator.Weights weights, double[] state) {
        int[] points = weights.points();
        if (points.length > 1) {
            double[] values = surface.map(water -> water.interpolate(weights, bed(state)))
                    .orElseGet(() -> Arrays.stream(primitives)
                            .mapToDouble(variable -> weights.apply(j -> variable[j]))
                            .toArray());
            System.arraycopy(values, 0, state, 0, values.length);
            law.toConserved(state);
        }
        if (points.length == 1 || !isAdmissible(law, state)) {
            copy(points[0], state);
        }
    }

    /** Gives a state the primitive variables of one old point, and its very bits where they mean the same. */
    private void copy(int old, double[] state) {
        double[] wanted =
                Arrays.stream(primitives).mapToDouble(variable -> variable[old]).toArray();
        surface.ifPresent(water -> wanted[0] = water.depth(old, bed(state)));
        if (!conserved.isEmpty()) {
            IntStream.range(0, wanted.length).forEach(k -> state[k] = conserved.get(k)[old]);
            double[] meant = state.clone();
            law.derive(meant);
            law.toPrimitive(meant);
            if (Arrays.equals(meant, 0, wanted.length, wanted, 0, wanted.length)) {
                return;
            }
        }
        System.arraycopy(wanted, 0, state, 0, wanted.length);
        law.toConserved(state);
    }

    /** The height of the bed under a state, which is that of its surface when it is dry. */
    private double bed(double[] state) {
        double[] dry = state.clone();
        Arrays.fill(dry, 0, primitives.length, 0);
        law.derive(dry);
        return new OutputValues(law).of(dry)[law.levelOutput().orElseThrow()];
    }

    /** Completes a state, and says whether it is finite and allowed by the law. */
    public static boolean isAdmissible(ConservationLaw law, double[] state) {
        law.derive(state);
        return Arrays.stream(state, 0, law.conserved().size()).allMatch(Double::isFinite)
                && law.violation(state) == ConservationLaw.ADMISSIBLE;
    }
}
