package org.pointflux.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointflux.solver.Setups.CATALOG;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Field;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.BlockLaw;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.physics.SummingFlux;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;
import org.pointflux.solver.kernel.ColumnTables;

/** Block methods that a plugin brings are used, and give what its plain methods give. */
class BlockMethodsTest {
    private static final Operators CELLS = Setups.cells(Domains.disk(true), "lattice", Map.of("across", 40));
    private static final Field HILL = (x, t) -> 1.5 * Math.exp(-x[0] * x[0] - 2 * x[1] * x[1]);
    private static final ConservationLaw WATER = CATALOG.law("shallow-water", Map.of("bed", HILL), 2);

    private final Set<String> called = ConcurrentHashMap.newKeySet();

    @ParameterizedTest
    @CsvSource({"false, false, 1", "false, true, 2", "true, false, 2", "true, true, 1"})
    void aFluxsBlockMethodIsUsed(boolean summing, boolean overABed, int order) {
        ConservationLaw law = overABed ? WATER : Setups.GAS;
        NumericalFlux plain = CATALOG.flux("hll", Map.of(), law);
        NumericalFlux withBlocks = new WithBlocks(plain, () -> summing ? summing(law, plain) : rowByRow(law, plain));
        assertThat(Setups.distance(solve(law, withBlocks, order), solve(law, plain, order)))
                .isLessThan(1e-12);
        assertThat(called).contains("flux");
    }

    @ParameterizedTest
    @CsvSource({"llf, 1", "llf, 2", "hll, 1", "hll, 2"})
    void aLawsBlockMethodsAreUsed(String flux, int order) {
        ConservationLaw plain = new Drift(null);
        ConservationLaw withBlocks = new Drift(called);
        assertThat(Setups.distance(
                        solve(withBlocks, CATALOG.flux(flux, Map.of(), withBlocks), order),
                        solve(plain, CATALOG.flux(flux, Map.of(), plain), order)))
                .isLessThan(1e-12);
        assertThat(called).containsOnly("derive", "physical flux");
    }

    @Test
    void aBlockMethodThatCountsOnOneOfABuiltInGivesWayToThePlainMethod() {
        NumericalFlux hll = CATALOG.flux("hll", Map.of(), WATER);
        assertThat(solve(WATER, new WithBlocks(hll, () -> hll.blocks().orElseThrow()), 1)
                        .values())
                .isDeepEqualTo(solve(WATER, hll, 1).values());
    }

    private static Solution solve(ConservationLaw law, NumericalFlux flux, int order) {
        Field lifted = (x, t) -> 2 + HILL.at(x, t);
        Field[] fields = {lifted, HILL, Field.constant(0.1), lifted};
        StateField initial = StateField.ofPrimitives(
                law, List.of(fields).subList(0, law.conserved().size()));
        return Setups.solve(
                Simulation.builder(CELLS, law, flux, CATALOG.integrator("ssprk43", Map.of()))
                        .order(order)
                        .context(Setups.threads(2))
                        .defaultBoundary(CATALOG.boundary("state", Map.of(), law, initial)),
                initial,
                0.1);
    }

    private BlockFlux rowByRow(ConservationLaw law, NumericalFlux plain) {
        double[] a = new double[law.stateSize()];
        double[] b = new double[law.stateSize()];
        double[] normal = new double[law.dimension()];
        double[] flux = new double[law.conserved().size()];
        return (count, left, right, normals, fluxes) -> {
            called.add("flux");
            for (int e = 0; e < count; e++) {
                ColumnTables.read(left, e, a);
                ColumnTables.read(right, e, b);
                ColumnTables.read(normals, e, normal);
                fluxes.set(flux.length, e, plain.compute(a, b, normal, flux));
                ColumnTables.write(flux, fluxes, e);
            }
        };
    }

    private BlockFlux summing(ConservationLaw law, NumericalFlux plain) {
        BlockFlux block = rowByRow(law, plain);
        int width = law.conserved().size() + 1;
        Columns fluxes = Columns.allocate(width, BlockFlux.MOST_EDGES);
        return new SummingFlux(law) {
            @Override
            public void add(int count, Columns left, Columns right, Columns faces, Columns leaving, Columns entering) {
                block.compute(count, left, right, faces, fluxes);
                for (int k = 0; k < width; k++) {
                    for (int e = 0; e < count; e++) {
                        double amount = fluxes.get(k, e) * faces.get(law.dimension(), e);
                        leaving.set(k, e, leaving.get(k, e) + amount);
                        entering.set(k, e, entering.get(k, e) + amount);
                    }
                }
            }
        };
    }

    private record WithBlocks(NumericalFlux plain, Supplier<BlockFlux> method) implements NumericalFlux {
        @Override
        public double compute(double[] left, double[] right, double[] normal, double[] flux) {
            return plain.compute(left, right, normal, flux);
        }

        @Override
        public Optional<BlockFlux> blocks() {
            return Optional.of(method.get());
        }
    }

    /** Advection along x. It has block methods if it has a place to note their calls. */
    private record Drift(Set<String> called) implements ConservationLaw, BlockLaw {
        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public List<String> conserved() {
            return List.of("u");
        }

        @Override
        public void addFlux(double[] state, double[] normal, double weight, double[] flux) {
            flux[0] += weight * state[0] * normal[0];
        }

        @Override
        public double waveSpeed(double[] state, double[] normal) {
            return Math.abs(normal[0]);
        }

        @Override
        public Optional<BlockLaw> blocks() {
            return called == null ? Optional.empty() : Optional.of(this);
        }

        @Override
        public boolean derive(int count, Columns states) {
            called.add("derive");
            return true;
        }

        @Override
        public void flux(int count, Columns states, Columns normals, Columns fluxes) {
            called.add("physical flux");
            for (int e = 0; e < count; e++) {
                fluxes.set(0, e, states.get(0, e) * normals.get(0, e));
                fluxes.set(1, e, -Math.abs(normals.get(0, e)));
                fluxes.set(2, e, Math.abs(normals.get(0, e)));
            }
        }
    }
}
