package org.pointflux.casefile.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;

/** Energy that is added to the initial state, evenly over the points in a ball, whatever volume those have. */
final class EnergyDeposit {
    private static final Option<double[]> CENTER = Option.numbers("center", "The middle of the ball.");

    private static final Option<Double> RADIUS = Option.number(
                    "radius", "Its radius. If it holds no point, the nearest takes all.")
            .atLeast(0);

    private static final Option<Double> ENERGY =
            Option.number("energy", "The energy that is added, exactly.").atLeast(0);

    static final Option<Settings> DEPOSIT = Option.table(
                    "deposit", "Adds energy evenly in a ball.", List.of(CENTER, RADIUS, ENERGY))
            .optional();

    private final Settings settings;
    private final double[] center;
    private final int energy;

    EnergyDeposit(Settings settings, ConservationLaw law) {
        this.settings = settings;
        this.center = settings.vector(CENTER, law.dimension());
        this.energy = law.conserved().indexOf("energy");
        if (energy < 0) {
            throw new InputException("a deposit needs an equation that conserves energy; this one has "
                    + String.join(", ", law.conserved()) + ".");
        }
    }

    Solution addTo(Solution solution) {
        PointCloud cloud = solution.operators().cloud();
        double[] distances = solution.operators()
                .sample(
                        (position, time) -> Math.sqrt(IntStream.range(0, center.length)
                                .mapToDouble(axis -> Math.pow(position[axis] - center[axis], 2))
                                .sum()),
                        0);
        Share share = cloud.share();
        double[] nearest =
                share.fetch(share.greatest(i -> -distances[i]), i -> new double[] {distances[i], cloud.spacing(i)});
        if (nearest[0] > settings.get(RADIUS) + 2 * nearest[1]) {
            throw new InputException("the deposit at " + Messages.place(center) + " lies outside the domain.");
        }
        double reach = Math.max(settings.get(RADIUS), nearest[0]) + 1e-6 * nearest[1];
        // Sorted, so that the sum has the same bits on any number of ranks.
        double[] volumes = share.ranks()
                .gather(share.own()
                        .filter(i -> distances[i] <= reach)
                        .mapToDouble(solution.operators()::volume)
                        .toArray());
        double density = settings.get(ENERGY) / Arrays.stream(volumes).sorted().sum();
        return solution.with(
                solution.time(),
                IntStream.range(0, solution.law().conserved().size())
                        .mapToObj(k -> IntStream.range(0, distances.length)
                                .mapToDouble(i ->
                                        solution.conserved(k, i) + (k == energy && distances[i] <= reach ? density : 0))
                                .toArray())
                        .toArray(double[][]::new));
    }
}
