package org.pointflux.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Component;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.Axisymmetry;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.BlockLaw;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.IdealGas;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.run.Stage;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.api.space.PointCloudGenerator;

/** Each check fails on a component that is wrong in just that way. */
class FaultyComponentsTest {
    private static final Catalog CATALOG = Catalog.load();

    private abstract static class Faulty implements Component {
        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public String description() {
            return "Wrong on purpose.";
        }
    }

    /** Spoils the result of LLF, and returns the wave speed. */
    private interface Flaw {
        double apply(double[] left, double[] right, double[] normal, double[] flux, double speed);
    }

    static Stream<Arguments> flawedFluxes() {
        return Stream.of(
                flaw(
                        "consistency",
                        (l, r, n, f, s) -> add(f, l[1] * n[0] + l[2] * n[1] + r[1] * n[0] + r[2] * n[1], s)),
                flaw("conservation", (l, r, n, f, s) -> add(f, Math.abs(l[0] - r[0]), s)),
                flaw("rotation", (l, r, n, f, s) -> add(f, (l[0] - r[0]) * n[0] * n[0], s)),
                flaw("vanishing wave speeds", (l, r, n, f, s) -> add(f, 1 / Math.pow(s, 8) - 1 / Math.pow(s, 8), s)),
                flaw(
                        "colliding streams",
                        (l, r, n, f, s) -> add(f, 0 * Math.sqrt(30 - Math.hypot(l[4] - r[4], l[5] - r[5])), s)),
                flaw("wave speed", (l, r, n, f, s) -> s / 2),
                flaw("inputs unchanged", (l, r, n, f, s) -> add(n, 1, s)));
    }

    @ParameterizedTest
    @MethodSource("flawedFluxes")
    void aFlawInAFluxFailsItsOwnCheckAlone(String check, Flaw flaw) {
        assertThat(failures(flux(llf -> (l, r, n, f) -> flaw.apply(l, r, n, f, llf.compute(l, r, n, f)))))
                .containsOnlyKeys(check)
                .allSatisfy((name, message) -> assertThat(message).contains("left:     rho = ", "normal:   ["));
    }

    @Test
    void scratchSpaceInAFieldFailsOnSeveralThreads() {
        double[] scratch = new double[4];
        assertThat(failures(flux(llf -> (l, r, n, f) -> {
                    double speed = llf.compute(l, r, n, scratch);
                    System.arraycopy(scratch, 0, f, 0, 4);
                    return speed;
                })))
                .containsOnlyKeys("threads");
    }

    @Test
    void aBlockMethodThatDiffersFails() {
        assertThat(failures(flux(llf -> new NumericalFlux() {
                    @Override
                    public double compute(double[] left, double[] right, double[] normal, double[] flux) {
                        return llf.compute(left, right, normal, flux);
                    }

                    @Override
                    public Optional<BlockFlux> blocks() {
                        return Optional.of((count, left, right, normals, fluxes) -> Arrays.fill(fluxes.array(), 0));
                    }
                })))
                .containsOnlyKeys("block equals plain");
    }

    @Test
    void aLawThatUnderstatesItsSpeedAndOverwritesItsFluxFails() {
        class Slow extends Faulty implements ConservationLaw.Provider {
            @Override
            public ConservationLaw create(Settings settings, int dimension) {
                return new ConservationLaw() {
                    @Override
                    public int dimension() {
                        return dimension;
                    }

                    @Override
                    public List<String> conserved() {
                        return List.of("u");
                    }

                    @Override
                    public void addFlux(double[] state, double[] normal, double weight, double[] flux) {
                        flux[0] = weight * state[0] * normal[0];
                    }

                    @Override
                    public double waveSpeed(double[] state, double[] normal) {
                        return 0.5;
                    }

                    @Override
                    public int violation(double[] state) {
                        return Math.abs(state[0]) > 0.5 ? ADMISSIBLE : 0;
                    }
                };
            }
        }
        assertThat(failures(new Slow()))
                .containsOnlyKeys(
                        "flux is linear in the normal",
                        "wave speeds bound the eigenvalues",
                        "admissible states are convex");
    }

    @Test
    void theAxisymmetricGasPassesAndALawWithAStrayHoopTermFails() {
        Contracts.of(CATALOG.find(Kind.EQUATION, "euler"), Map.of("axisymmetric", true))
                .checks()
                .forEach(Check::run);
        class Draining implements ConservationLaw, Axisymmetry {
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
                return 1;
            }

            @Override
            public Optional<Axisymmetry> axisymmetry() {
                return Optional.of(this);
            }

            @Override
            public void addHoopTerms(double[] state, double[] terms) {
                terms[0] -= state[0];
            }

            @Override
            public double expansionSpeed(double[] state) {
                return 0;
            }
        }
        class Provider extends Faulty implements ConservationLaw.Provider {
            @Override
            public ConservationLaw create(Settings settings, int dimension) {
                if (dimension != 2) {
                    throw new InputException("It is plane.");
                }
                return new Draining();
            }
        }
        assertThat(failures(new Provider())).containsOnlyKeys("hoop terms");
    }

    @Test
    void anIntegratorThatOverstatesItsOrderAndExtrapolatesFails() {
        record Method(int order, List<Stage> stages) implements TimeIntegrator {}
        class Boastful extends Faulty implements TimeIntegrator.Provider {
            @Override
            public TimeIntegrator create(Settings settings) {
                return new Method(2, List.of(Stage.of(0.5, -1)));
            }
        }
        assertThat(failures(new Boastful()))
                .containsOnlyKeys("order", "stages are convex combinations", "stable at a CFL number of 1");
    }

    @Test
    void aCloudThatIgnoresTheHolesFails() {
        class Solid extends Faulty implements PointCloudGenerator.Provider {
            @Override
            public PointCloudGenerator create(Settings settings) {
                return (domain, context) -> CATALOG.cloud("lattice", Map.of("across", 20 + context.threads()))
                        .generate(Domain.of(domain.shapes().get(0)), context);
            }
        }
        assertThat(failures(new Solid()))
                .containsOnlyKeys(
                        "points are distinct and in the domain",
                        "faces enclose the domain",
                        "the same on any number of threads");
    }

    @Test
    void anAdjacencyThatPairsPointsBlindlyFails() {
        class Blind extends Faulty implements AdjacencyBuilder.Provider {
            @Override
            public AdjacencyBuilder create(Settings settings) {
                return (domain, cloud, context) ->
                        Graph.of(cloud.size(), context, (i, neighbours) -> neighbours.accept(cloud.size() - 1 - i));
            }
        }
        assertThat(failures(new Blind())).containsOnlyKeys("the graph is connected", "no edge passes through a wall");
    }

    @Test
    void aNormOfZerosFails() {
        class Empty extends Faulty implements NormOptimizer.Provider {
            @Override
            public NormOptimizer create(Settings settings) {
                return (domain, stencil, context) -> new double[stencil.cloud().size()];
            }
        }
        assertThat(failures(new Empty())).containsOnlyKeys("volumes are positive", "volumes make up the domain");
    }

    @Test
    void aLawWhosePrimitivesDoNotReturnAndWhoseBlocksDifferFails() {
        record Lossy(int dimension, List<String> conserved) implements ConservationLaw, BlockLaw {
            @Override
            public void addFlux(double[] state, double[] normal, double weight, double[] flux) {
                flux[0] += weight * state[0] * normal[0];
            }

            @Override
            public double waveSpeed(double[] state, double[] normal) {
                return 1;
            }

            @Override
            public void toConserved(double[] state) {
                state[0] *= 2;
            }

            @Override
            public Optional<BlockLaw> blocks() {
                return Optional.of(this);
            }

            @Override
            public boolean derive(int count, Columns states) {
                return true;
            }

            @Override
            public void flux(int count, Columns states, Columns normals, Columns fluxes) {}
        }
        class Provider extends Faulty implements ConservationLaw.Provider {
            @Override
            public ConservationLaw create(Settings settings, int dimension) {
                return new Lossy(dimension, List.of("u"));
            }
        }
        assertThat(failures(new Provider())).containsOnlyKeys("variables", "block equals plain");
    }

    @Test
    void edgesAndVolumesThatDependOnTheThreadCountFail() {
        class Edges extends Faulty implements AdjacencyBuilder.Provider {
            @Override
            public AdjacencyBuilder create(Settings settings) {
                return (domain, cloud, context) -> CATALOG.adjacency(
                                context.threads() == 1 ? "euclidean" : "mst", Map.of())
                        .connect(domain, cloud, context);
            }
        }
        class Volumes extends Faulty implements NormOptimizer.Provider {
            @Override
            public NormOptimizer create(Settings settings) {
                return (domain, stencil, context) -> {
                    double[] volumes = new double[stencil.cloud().size()];
                    Arrays.fill(volumes, domain.volume() / (volumes.length + context.threads()));
                    return volumes;
                };
            }
        }
        assertThat(failures(new Edges())).containsOnlyKeys("the same on any number of threads");
        assertThat(failures(new Volumes())).containsOnlyKeys("the same on any number of threads");
    }

    @ParameterizedTest
    @CsvSource({"My Flux, Fine., bias, small letters", "mine, ' ', bias, is empty", "mine, Fine., type, distinct names"
    })
    void aFlawInADeclarationFails(String name, String description, String option, String complaint) {
        record Declared(String name, String description, List<Option<?>> options) implements Component {}
        Component declared = new Declared(name, description, List.of(Option.flag(option, "A flag.")));
        assertThatThrownBy(ComponentChecks.declaration(declared)::run).hasMessageContaining(complaint);
    }

    private static Arguments flaw(String check, Flaw flaw) {
        return Arguments.of(check, flaw);
    }

    private static double add(double[] values, double amount, double speed) {
        values[0] += amount;
        return speed;
    }

    /** A flux for a gas in two dimensions, made from LLF. */
    private static Component flux(UnaryOperator<NumericalFlux> change) {
        class Changed extends Faulty implements NumericalFlux.Provider {
            @Override
            public NumericalFlux create(Settings settings, ConservationLaw law) {
                if (law.dimension() != 2) {
                    throw new InputException("Only in the plane.");
                }
                return change.apply(CATALOG.flux("llf", Map.of(), IdealGas.require(law, "It")));
            }
        }
        return new Changed();
    }

    private static Map<String, String> failures(Component component) {
        Map<String, String> failures = new HashMap<>();
        for (Check check : Contracts.of(component, Map.of()).checks()) {
            try {
                check.run();
            } catch (AssertionError e) {
                failures.put(check.name(), e.getMessage());
            }
        }
        return failures;
    }
}
