package org.pointflux.solver.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.solver.Setups.CATALOG;
import static org.pointflux.solver.Setups.GAS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.OperatorBuilder;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.fixtures.Domains;
import org.pointflux.fixtures.ThreadRanks;
import org.pointflux.solver.Setups;
import org.pointflux.solver.Simulation;

class CloudDistributorTest {
    private static final Context ONE = Setups.threads(1);
    private static final double REACH = 4;

    @ParameterizedTest
    @CsvSource({"1, 2", "1, 3", "2, 2", "2, 5", "3, 3", "3, 8"})
    void everyPointHasOneOwnerAndItsSurroundingsAndTheRanksAreBalanced(int dimension, int size) {
        List<PointCloud> shares = ThreadRanks.run(
                size, ranks -> new CloudDistributor(randomPart(dimension, ranks.rank()), ranks).share(REACH));
        List<List<Double>> whole = IntStream.range(0, size)
                .mapToObj(rank -> randomPart(dimension, rank))
                .flatMap(part -> positions(part, IntStream.range(0, part.size())).stream())
                .toList();
        List<List<Double>> owned = shares.stream()
                .flatMap(cloud -> positions(cloud, cloud.share().own()).stream())
                .toList();
        assertThat(owned).hasSameSizeAs(whole);
        assertThat(Set.copyOf(owned)).isEqualTo(Set.copyOf(whole));
        for (PointCloud cloud : shares) {
            List<List<Double>> own = positions(cloud, cloud.share().own());
            assertThat((double) own.size()).isCloseTo((double) whole.size() / size, within(2.0));
            Set<List<Double>> held = Set.copyOf(positions(cloud, IntStream.range(0, cloud.size())));
            assertThat(whole.stream().filter(point -> !held.contains(point)))
                    .isNotEmpty()
                    .allMatch(missing ->
                            own.stream().allMatch(point -> distance(point, missing) > REACH * cloud.spacing(0)));
        }
    }

    @Test
    void aCloudThatIsTooSmallIsRefused() {
        assertThatThrownBy(() -> ThreadRanks.run(2, ranks -> {
                    PointCloud.Builder few = PointCloud.builder(1);
                    IntStream.range(0, 10).forEach(i -> few.add(new double[] {10 * ranks.rank() + i}, 1));
                    return new CloudDistributor(few.build(), ranks);
                }))
                .hasMessageContaining("20 points, which are too few for 2 ranks");
    }

    /** The streams part so fast that points fall back to first order, and their marks cross between the ranks too. */
    @ParameterizedTest
    @ValueSource(strings = {"barth", "none"})
    void aDividedRunHasTheBitsOfAWholeOneAndClosesItsHalo(String limiter) {
        Domain box = Domains.box(1, 0.5);
        PointCloudGenerator generator = CATALOG.cloud("lattice", Map.of("across", 41, "jitter", 0.3));
        OperatorBuilder cells = CATALOG.operators(
                "voronoi", Map.of(), CATALOG.adjacency("euclidean", Map.of()), CATALOG.norm("nnls", Map.of()));
        Map<List<Double>, Double> whole = densities(cells.build(box, generator.generate(box, ONE), ONE), limiter);
        Map<List<Double>, Double> divided = new ConcurrentHashMap<>();
        List<Integer> leaks = ThreadRanks.run(3, ranks -> {
            PointCloud part = generator.generatePart(box, ranks.rank(), ranks.size(), ONE);
            Operators operators = cells.build(box, new CloudDistributor(part, ranks).share(2 * cells.reach()), ONE);
            int open = ranks.openTransfers();
            divided.putAll(densities(operators, limiter));
            return ranks.openTransfers() - open;
        });
        assertThat(divided).isEqualTo(whole);
        assertThat(leaks).containsOnly(0);
    }

    private static Map<List<Double>, Double> densities(Operators operators, String limiter) {
        StateField parting = Setups.state(
                GAS,
                Field.constant(1),
                (x, t) -> x[0] + 0.3 * x[1] < 0.45 ? -6 : 6,
                Field.constant(0),
                Field.constant(0.01));
        PointCloud cloud = operators.cloud();
        try (Simulation simulation = Setups.builder(operators, GAS, "hllc", "outflow", parting)
                .order(2)
                .limiter(CATALOG.limiter(limiter, Map.of()))
                .scalarKernel(true)
                .context(ONE)
                .start(parting)) {
            simulation.advanceTo(0.02);
            assertThat(simulation.effort().fallbacks()).isPositive();
            return cloud.share()
                    .own()
                    .boxed()
                    .collect(Collectors.toMap(
                            i -> position(cloud, i), i -> simulation.values(i)[0]));
        }
    }

    /** Each rank generates another number of points, all over the unit cube, and more densely toward the origin. */
    private static PointCloud randomPart(int dimension, int rank) {
        SplittableRandom random = new SplittableRandom(rank);
        PointCloud.Builder part = PointCloud.builder(dimension);
        for (int i = 0; i < 200 + 50 * rank; i++) {
            part.add(random.doubles(dimension).map(x -> x * x).toArray(), 0.02);
        }
        return part.build();
    }

    private static List<List<Double>> positions(PointCloud cloud, IntStream points) {
        return points.mapToObj(i -> position(cloud, i)).toList();
    }

    private static List<Double> position(PointCloud cloud, int point) {
        return Arrays.stream(cloud.position(point)).boxed().toList();
    }

    private static double distance(List<Double> a, List<Double> b) {
        double sum = 0;
        for (int axis = 0; axis < a.size(); axis++) {
            sum += (a.get(axis) - b.get(axis)) * (a.get(axis) - b.get(axis));
        }
        return Math.sqrt(sum);
    }
}
