package org.pointflux.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.physics.Symmetry;
import org.pointflux.api.physics.VectorVariable;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.solver.Simulation;

/** A law with a second vector: ideal MHD, with Dedner's cleaning of the divergence. */
class VectorLawTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final int ENERGY = 4;

    /** How the law tells of its magnetic field. */
    enum Naming {
        AS_POLAR,
        AS_AXIAL,
        BY_ITS_VARIABLES,
        NOT_AT_ALL
    }

    private record Mhd(int dimension, Naming naming) implements ConservationLaw {
        private static final double GAMMA = 5.0 / 3;
        private static final double CLEANING_SPEED = 2;

        @Override
        public List<String> conserved() {
            return naming == Naming.BY_ITS_VARIABLES
                    ? List.of("rho", "mx", "my", "mz", "energy", "bx", "by", "bz", "psi")
                    : List.of("rho", "mx", "my", "mz", "energy", "f", "g", "h", "psi");
        }

        @Override
        public OptionalInt momentum() {
            return OptionalInt.of(1);
        }

        @Override
        public List<VectorVariable> vectorVariables() {
            return switch (naming) {
                case AS_POLAR -> List.of(VectorVariable.polar("momentum", 1, 3), VectorVariable.polar("b", 5, 3));
                case AS_AXIAL -> List.of(VectorVariable.polar("momentum", 1, 3), VectorVariable.axial("b", 5, 3));
                default -> ConservationLaw.super.vectorVariables();
            };
        }

        @Override
        public List<Integer> pseudoscalars() {
            return naming == Naming.AS_AXIAL ? List.of(8) : List.of();
        }

        @Override
        public void addFlux(double[] u, double[] normal, double weight, double[] flux) {
            double across = dot(u, 1, normal, 0, dimension) / u[0];
            double field = dot(u, 5, normal, 0, dimension);
            double total = pressure(u) + 0.5 * dot(u, 5, u, 5, 3);
            flux[0] += weight * u[0] * across;
            for (int k = 0; k < 3; k++) {
                double n = k < dimension ? normal[k] : 0;
                flux[1 + k] += weight * (u[1 + k] * across + total * n - field * u[5 + k]);
                flux[5 + k] += weight * (u[5 + k] * across - field * u[1 + k] / u[0] + u[8] * n);
            }
            flux[ENERGY] += weight * ((u[ENERGY] + total) * across - field * dot(u, 1, u, 5, 3) / u[0]);
            flux[8] += weight * CLEANING_SPEED * CLEANING_SPEED * field;
        }

        @Override
        public double waveSpeed(double[] u, double[] normal) {
            double fast = Math.sqrt((GAMMA * Math.abs(pressure(u)) + dot(u, 5, u, 5, 3)) / u[0]);
            return Math.max(CLEANING_SPEED, Math.abs(dot(u, 1, normal, 0, dimension)) / u[0] + fast);
        }

        @Override
        public int violation(double[] u) {
            return u[0] > 0 ? ADMISSIBLE : 0;
        }

        private static double pressure(double[] u) {
            return (GAMMA - 1) * (u[ENERGY] - 0.5 * dot(u, 1, u, 1, 3) / u[0] - 0.5 * dot(u, 5, u, 5, 3));
        }

        private static double dot(double[] a, int i, double[] b, int j, int count) {
            double sum = 0;
            for (int k = 0; k < count; k++) {
                sum += a[i + k] * b[j + k];
            }
            return sum;
        }
    }

    @ParameterizedTest
    @EnumSource
    void aClosedBoxWithAFieldThroughItsWallsKeepsItsEnergyOrTheRunWarns(Naming naming) {
        ConservationLaw law = new Mhd(1, naming);
        List<String> warnings = new ArrayList<>();
        Context context = Context.of(1, warnings::add);
        Domain box = Domain.of(CATALOG.shape("interval", Map.of("min", 0, "max", 1)));
        Operators operators = CATALOG.operators(
                        "laplacian", Map.of(), CATALOG.adjacency("euclidean", Map.of()), CATALOG.norm("nnls", Map.of()))
                .build(box, CATALOG.cloud("lattice", Map.of("across", 41)).generate(box, context), context);
        List<Field> fields = new ArrayList<>(DoubleStream.of(1, 0, 0, 0, 3, 0.75, 1, 0, 0)
                .mapToObj(Field::constant)
                .toList());
        fields.set(2, (x, t) -> x[0]);
        StateField initial = StateField.ofPrimitives(law, fields);
        try (Simulation simulation = Simulation.builder(
                        operators, law, CATALOG.flux("llf", Map.of(), law), CATALOG.integrator("ssprk43", Map.of()))
                .context(context)
                .defaultBoundary(CATALOG.boundary("slip-wall", Map.of(), law, initial))
                .start(initial)) {
            double before = energy(simulation.solution());
            simulation.advanceTo(0.5);
            double change = Math.abs(energy(simulation.solution()) / before - 1);
            boolean warned = warnings.toString().contains("vectorVariables()");
            assertThat(warned).isEqualTo(naming == Naming.NOT_AT_ALL);
            assertThat(change).isBetween(warned ? 0.01 : 0, warned ? 1 : 1e-13);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theRotationCheckTurnsEveryVectorThatItKnowsOf(Naming naming) {
        for (int dimension = 2; dimension <= 3; dimension++) {
            ConservationLaw law = new Mhd(dimension, naming);
            FluxClaims claims = new FluxClaims("mhd", law, CATALOG.flux("hll", Map.of(), law));
            if (naming == Naming.NOT_AT_ALL) {
                assertThatThrownBy(claims::rotation).hasMessageContaining("must rotate the flux");
            } else {
                assertThatCode(claims::rotation).doesNotThrowAnyException();
            }
        }
    }

    @Test
    void aWallReversesAPolarVectorAcrossItAndAnAxialOneAlongIt() {
        double[] values = {1, 2, 3, 4, 5, 6, 7, 8, 9};
        Symmetry.of(new Mhd(2, Naming.AS_AXIAL)).reflect(values, new double[] {0, 1});
        assertThat(values).containsExactly(new double[] {1, 2, -3, 4, 5, -6, 7, -8, -9}, within(0.0));
    }

    private static double energy(Solution solution) {
        return IntStream.range(0, solution.operators().cloud().size())
                .mapToDouble(i -> solution.operators().volume(i) * solution.conserved(ENERGY, i))
                .sum();
    }
}
