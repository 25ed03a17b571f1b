package org.pointflux.testkit;

import java.util.Map;
import org.pointflux.api.Component;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Limiter;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.api.space.PointCloudGenerator;

/** The contract for any provider. */
final class Contracts {
    private Contracts() {}

    static Contract<?> of(Component component, Map<String, ?> options) {
        if (component instanceof NumericalFlux.Provider flux) {
            return new NumericalFluxContract() {
                @Override
                protected NumericalFlux.Provider provider() {
                    return flux;
                }

                @Override
                protected Map<String, ?> options() {
                    return options;
                }
            };
        }
        if (component instanceof ConservationLaw.Provider law) {
            return new ConservationLawContract() {
                @Override
                protected ConservationLaw.Provider provider() {
                    return law;
                }

                @Override
                protected Map<String, ?> options() {
                    return options;
                }
            };
        }
        if (component instanceof Limiter.Provider limiter) {
            return new LimiterContract() {
                @Override
                protected Limiter.Provider provider() {
                    return limiter;
                }
            };
        }
        if (component instanceof TimeIntegrator.Provider integrator) {
            return new TimeIntegratorContract() {
                @Override
                protected TimeIntegrator.Provider provider() {
                    return integrator;
                }
            };
        }
        if (component instanceof NormOptimizer.Provider norm) {
            return new NormOptimizerContract() {
                @Override
                protected NormOptimizer.Provider provider() {
                    return norm;
                }
            };
        }
        return ofPoints(component, options);
    }

    private static Contract<?> ofPoints(Component component, Map<String, ?> options) {
        if (component instanceof AdjacencyBuilder.Provider adjacency) {
            return new AdjacencyBuilderContract() {
                @Override
                protected AdjacencyBuilder.Provider provider() {
                    return adjacency;
                }

                @Override
                protected Map<String, ?> options() {
                    return options;
                }
            };
        }
        return new PointCloudGeneratorContract() {
            @Override
            protected PointCloudGenerator.Provider provider() {
                return (PointCloudGenerator.Provider) component;
            }

            @Override
            protected Map<String, ?> options() {
                return options;
            }
        };
    }
}
