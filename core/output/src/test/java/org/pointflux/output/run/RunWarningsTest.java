package org.pointflux.output.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.solver.Simulation;

class RunWarningsTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final ConservationLaw GAS = CATALOG.law("euler", Map.of(), 1);

    private static List<String> ofBlast(NumericalFlux flux) {
        Context context = Context.of(1, warning -> {});
        Domain line = Domain.of(CATALOG.shape("interval", Map.of("min", 0, "max", 1)));
        Operators operators = CATALOG.operators(
                        "laplacian", Map.of(), CATALOG.adjacency("euclidean", Map.of()), CATALOG.norm("nnls", Map.of()))
                .build(line, CATALOG.cloud("lattice", Map.of()).generate(line, context), context);
        StateField blast = StateField.ofPrimitives(
                GAS, List.of(Field.constant(1), Field.constant(0), (x, t) -> x[0] < 0.5 ? 1000 : 0.01));
        try (Simulation simulation = Simulation.builder(operators, GAS, flux, CATALOG.integrator("ssprk43", Map.of()))
                .context(context)
                .defaultBoundary(CATALOG.boundary("slip-wall", Map.of(), GAS, blast))
                .start(blast)) {
            simulation.advanceTo(0.005);
            return RunWarnings.of(simulation);
        }
    }

    @Test
    void aFluxThatNeededTheFallbackIsReportedAndOneThatDidNotIsNot() {
        NumericalFlux central = (left, right, normal, flux) -> {
            Arrays.fill(flux, 0);
            GAS.addFlux(left, normal, 0.5, flux);
            GAS.addFlux(right, normal, 0.5, flux);
            return Math.max(GAS.waveSpeed(left, normal), GAS.waveSpeed(right, normal));
        };
        assertThat(ofBlast(central)).anyMatch(warning -> warning.contains("fell back to first-order LLF"));
        assertThat(ofBlast(CATALOG.flux("llf", Map.of(), GAS))).isEmpty();
    }
}
