package org.pointflux.api.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;

class SolutionTest {
    private static Solution withBed(Field bed) {
        PointCloud.Builder points = PointCloud.builder(1);
        points.add(new double[] {2}, 1);
        PointCloud cloud = points.build();
        Graph graph = Graph.of(1, Context.standard(), (point, neighbours) -> {});
        Operators operators = Operators.of(Stencil.of(cloud, graph, new double[1][0]), new double[] {1});
        ConservationLaw still = new ConservationLaw() {
            @Override
            public int dimension() {
                return 1;
            }

            @Override
            public List<String> conserved() {
                return List.of("u");
            }

            @Override
            public void addFlux(double[] state, double[] normal, double weight, double[] flux) {}

            @Override
            public double waveSpeed(double[] state, double[] normal) {
                return 0;
            }

            @Override
            public Map<String, Field> fixedFields() {
                return Map.of("bed", bed);
            }
        };
        return Solution.of(operators, still, 0, new double[][] {{1}});
    }

    @Test
    void aFixedFieldFollowsTheConservedVariables() {
        assertThat(withBed((x, t) -> 3 * x[0]).conserved(1, 0)).isEqualTo(6);
    }

    @Test
    void aFixedFieldThatDeclaresOrUsesTimeIsRefusedHoweverBrieflyItChanges() {
        Field declared = new Field() {
            @Override
            public double at(double[] position, double time) {
                return time > 5 && time < 6 ? 1 : 0;
            }

            @Override
            public boolean dependsOnTime() {
                return true;
            }
        };
        for (Field bed : List.<Field>of(declared, (x, t) -> Math.max(0, 1 - Math.abs(t - 5)))) {
            assertThatThrownBy(() -> withBed(bed))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cannot depend on t");
        }
    }
}
