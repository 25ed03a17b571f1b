package org.pointflux.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Field;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;

class CrossSectionsTest {
    private static final ConservationLaw WATER = Square.CATALOG.law("shallow-water", Map.of(), 2);

    private static Solution water(Operators operators, Field depth, double vx, double vy) {
        return Solution.sample(
                operators,
                WATER,
                0,
                StateField.ofPrimitives(WATER, List.of(depth, Field.constant(vx), Field.constant(vy))));
    }

    private static double flow(Sampler sampler, Solution solution, double... ends) {
        Line line = new Line(new double[] {ends[0], ends[1]}, new double[] {ends[2], ends[3]}, 2);
        return sampler.across(List.of(line)).flows(solution::state)[0];
    }

    @Test
    void aLinearFlowCrossesAnyLineAtItsValueInTheMiddleFromLeftToRight() {
        Field depth = (x, t) -> 1 + 0.5 * x[0] + 0.25 * x[1];
        Solution solution = water(Square.OPERATORS, depth, 3, -2);
        Sampler sampler = new Sampler(Square.DOMAIN, solution);
        Random random = new Random(19);
        for (int k = 0; k < 20; k++) {
            double[] e = random.doubles(4, 0, 2).toArray();
            double middle = depth.at(new double[] {(e[0] + e[2]) / 2, (e[1] + e[3]) / 2}, 0);
            assertThat(flow(sampler, solution, e))
                    .isCloseTo(middle * (3 * (e[3] - e[1]) + 2 * (e[2] - e[0])), within(1e-8));
        }
    }

    @Test
    void onlyThePartsOfALineInsideTheDomainCount() {
        Domain yard = Domain.of(
                Square.DOMAIN.shapes().get(0),
                Square.CATALOG.shape("rectangle", Map.of("min", List.of(0.7, 0.63), "max", List.of(1.3, 1.1))));
        Operators operators = Square.CATALOG
                .operators(
                        "voronoi",
                        Map.of(),
                        Square.CATALOG.adjacency("euclidean", Map.of()),
                        Square.CATALOG.norm("nnls", Map.of()))
                .build(
                        yard,
                        Square.CATALOG
                                .cloud("scattered", Map.of("spacing", 0.15))
                                .generate(yard, Square.CONTEXT),
                        Square.CONTEXT);
        Solution solution = water(operators, Field.constant(2), 3, 0);
        Sampler sampler = new Sampler(yard, solution);
        assertThat(flow(sampler, solution, 1, -500, 1, 7)).isCloseTo(6 * (2 - 0.47), within(1e-9));
        assertThat(flow(sampler, solution, 2, 3, 2, -1)).as("along a side").isCloseTo(-12, within(1e-9));
        assertThat(flow(sampler, solution, -1, -1, 3, 3))
                .as("through two corners")
                .isCloseTo(6 * (2 - 0.4), within(1e-9));
    }

    @Test
    void aChannelBetweenDryBanksCarriesItsAreaTimesItsSpeed() {
        Solution solution = water(Square.operators(41), (x, t) -> Math.max(0, 0.25 - Math.pow(x[1] - 1, 2)), 3, 0);
        assertThat(flow(new Sampler(Square.DOMAIN, solution), solution, 0.3, 0, 1.4, 2))
                .isCloseTo(3 * (2.0 / 3 * 0.25), within(0.003));
    }
}
