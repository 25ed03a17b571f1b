package org.example.tour;

import java.util.List;
import java.util.Map;
import org.pointflux.api.Catalog;
import org.pointflux.api.Kind;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.testkit.AdjacencyBuilderContract;
import org.pointflux.testkit.Check;
import org.pointflux.testkit.ConservationLawContract;
import org.pointflux.testkit.Contract;
import org.pointflux.testkit.FluxChecks;
import org.pointflux.testkit.NormOptimizerContract;
import org.pointflux.testkit.NumericalFluxContract;
import org.pointflux.testkit.PointCloudGeneratorContract;
import org.pointflux.testkit.TimeIntegratorContract;

/** Extends each contract of the testkit, as a plugin's tests do. A component that passed them must go on passing. */
final class Contracts {
    private Contracts() {}

    static void run(Catalog catalog) {
        List<Contract<?>> contracts = List.of(
                new NumericalFluxContract() {
                    @Override
                    protected NumericalFlux.Provider provider() {
                        return catalog.find(Kind.FLUX, "fixture-summing");
                    }
                },
                new ConservationLawContract() {
                    @Override
                    protected ConservationLaw.Provider provider() {
                        return catalog.find(Kind.EQUATION, "acoustics");
                    }
                },
                new TimeIntegratorContract() {
                    @Override
                    protected TimeIntegrator.Provider provider() {
                        return catalog.find(Kind.TIME, "fixture-heun");
                    }
                },
                new PointCloudGeneratorContract() {
                    @Override
                    protected PointCloudGenerator.Provider provider() {
                        return catalog.find(Kind.CLOUD, "fixture-cloud");
                    }
                },
                new AdjacencyBuilderContract() {
                    @Override
                    protected AdjacencyBuilder.Provider provider() {
                        return catalog.find(Kind.ADJACENCY, "delaunay");
                    }
                },
                new NormOptimizerContract() {
                    @Override
                    protected NormOptimizer.Provider provider() {
                        return catalog.find(Kind.NORM, "uniform");
                    }
                });
        contracts.forEach(contract -> run(contract.checks()));
        run(FluxChecks.of(catalog.find(Kind.FLUX, "fixture-summing"), Map.of(), catalog));
    }

    private static void run(List<Check> checks) {
        if (checks.size() < 2) {
            throw new AssertionError("A contract checks no more than the declaration.");
        }
        checks.forEach(Check::run);
    }
}
