package org.pointflux.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointflux.solver.Setups.GAS;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Field;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Formula;
import org.pointflux.api.run.Quantity;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;

@Execution(ExecutionMode.SAME_THREAD)
class AllocationTest {
    private static final Field BUMP = (x, t) -> 1 + Math.exp(-x[0] * x[0] - 2 * x[1] * x[1]);
    private static final StateField BLAST = Setups.state(GAS, BUMP, (x, t) -> 0.3 * x[1], Field.constant(0.1), BUMP);
    private static final Formula DENSITY = Formula.of((state, position, time) -> state[0]);
    private static final List<Quantity> RUNNING =
            List.of(Quantity.maximum("peak", DENSITY), Quantity.accumulated("slope", DENSITY.derivative(0)));

    @ParameterizedTest
    @CsvSource({"llf, 1, 0", "hllc, 1, 0", "hllc, 2, 0", "hllc, 2, 0.01"})
    void aStepAllocatesNothingOnceItIsCompiled(String flux, int order, double viscosity) {
        ConservationLaw law =
                viscosity > 0 ? Setups.CATALOG.law("navier-stokes", Map.of("viscosity", viscosity), 2) : GAS;
        Operators operators = order == 1
                ? Setups.lattice(Domains.disk(true), 75)
                : Setups.cells(Domains.disk(true), "lattice", Map.of("across", 75));

        try (Simulation simulation = Setups.builder(
                        operators, law, flux, viscosity > 0 ? "no-slip-wall" : "slip-wall", BLAST)
                .order(order)
                .quantities(order == 1 ? List.of() : RUNNING)
                .context(Setups.threads(1))
                .start(BLAST)) {
            assertStepsAllocateNothing(simulation);
        }
    }

    @Test
    void norDoesThatOfAFlood() {
        ConservationLaw water = Setups.CATALOG.law(
                "shallow-water",
                Map.of("manning", 0.03, "rain", 1e-5, "infiltration", 2e-5, "bed", (Field) (x, t) -> -0.01 * x[0]),
                2);
        StateField dry = Setups.state(water, Field.constant(0), Field.constant(0), Field.constant(0));
        Operators operators = Setups.cells(Domains.box(100, 20), "lattice", Map.of("across", 41));
        try (Simulation simulation = Setups.builder(operators, water, "hll", "free-outflow", dry)
                .boundary("left", Setups.CATALOG.boundary("discharge", Map.of("rate", 3), water, dry))
                .inflow("spring", Field.constant(1), point -> point == 100 ? 1 : 0)
                .order(2)
                .context(Setups.threads(1))
                .start(dry)) {
            assertStepsAllocateNothing(simulation);
        }
    }

    private static void assertStepsAllocateNothing(Simulation simulation) {
        com.sun.management.ThreadMXBean memory = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = Long.MAX_VALUE;
        for (int round = 0; round < 500 && bytes > 0; round++) {
            long before = memory.getCurrentThreadAllocatedBytes();
            for (int step = 0; step < 20; step++) {
                simulation.step(1e6);
            }
            bytes = memory.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(bytes).isZero();
    }
}
