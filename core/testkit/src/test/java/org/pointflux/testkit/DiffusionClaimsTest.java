package org.pointflux.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.Axisymmetry;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Diffusion;

/** Plane acoustics in p, vx and vy, with diffusions that each have one flaw. */
class DiffusionClaimsTest {
    private static final Diffusion SOUND = (state, gradients, normal, flux) -> fick(0.5, gradients, normal, flux);

    private record Acoustics(Optional<Diffusion> diffusion, boolean revolved) implements ConservationLaw, Axisymmetry {
        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public List<String> conserved() {
            return List.of("p", "vx", "vy");
        }

        @Override
        public OptionalInt momentum() {
            return OptionalInt.of(1);
        }

        @Override
        public void addFlux(double[] state, double[] normal, double weight, double[] flux) {
            for (int axis = 0; axis < 2; axis++) {
                flux[0] += weight * state[1 + axis] * normal[axis];
                flux[1 + axis] += weight * state[0] * normal[axis];
            }
        }

        @Override
        public double waveSpeed(double[] state, double[] normal) {
            return 1;
        }

        @Override
        public Optional<Axisymmetry> axisymmetry() {
            return revolved ? Optional.of(this) : Optional.empty();
        }

        @Override
        public void addHoopTerms(double[] state, double[] terms) {
            terms[2] += state[0];
        }

        @Override
        public double expansionSpeed(double[] state) {
            return 1;
        }
    }

    private record Provider(Diffusion diffusion, boolean revolved) implements ConservationLaw.Provider {
        @Override
        public String name() {
            return "damped";
        }

        @Override
        public String description() {
            return "Sound that decays.";
        }

        @Override
        public ConservationLaw create(Settings settings, int dimension) {
            if (dimension != 2) {
                throw new InputException("It is plane.");
            }
            return new Acoustics(Optional.of(diffusion), revolved);
        }
    }

    /** It reads all gradients, and says that it needs none of the pressure. */
    private record Denying() implements Diffusion {
        @Override
        public double addFlux(double[] state, double[][] gradients, double[] normal, double[] flux) {
            return fick(0.5, gradients, normal, flux);
        }

        @Override
        public boolean needsGradient(int variable) {
            return variable > 0;
        }
    }

    /** It damps the divergence, and says that it reads no gradient along a face. */
    private record Lopsided() implements Diffusion {
        @Override
        public double addFlux(double[] state, double[][] gradients, double[] normal, double[] flux) {
            for (int axis = 0; axis < 2; axis++) {
                flux[1 + axis] -= (gradients[1][0] + gradients[2][1]) * normal[axis];
            }
            return 1;
        }

        @Override
        public boolean isIsotropic(int variable) {
            return true;
        }
    }

    /** It diffuses three times the pressure, and leaves that factor out of its diffusivity. */
    private record Rescaling() implements Diffusion {
        @Override
        public double addFlux(double[] state, double[][] gradients, double[] normal, double[] flux) {
            return fick(0.5, gradients, normal, flux);
        }

        @Override
        public void toGradientVariables(double[] state, double[] variables) {
            variables[0] *= 3;
        }
    }

    static Stream<Arguments> flaws() {
        return Stream.of(
                flaw("diffusion dissipates", (u, g, n, flux) -> -fick(-1e-6, g, n, flux)),
                flaw("diffusivity bounds the eigenvalues", (u, g, n, flux) -> 0.99 * fick(1e-6, g, n, flux)),
                flaw("diffusivity bounds the eigenvalues", (u, g, n, flux) -> fick(1, g, n, flux) / 0),
                flaw("diffusivity bounds the eigenvalues", (u, g, n, flux) -> fick(1, g, n, flux) + Math.exp(g[0][0])),
                flaw("diffusivity bounds the eigenvalues", new Rescaling()),
                flaw("diffusion reads only the gradients that it needs", new Denying()),
                flaw("diffusion reads only the gradients that it needs", new Lopsided()),
                flaw("diffusion vanishes without gradients", (u, g, n, flux) -> {
                    flux[0] += u[1] * n[0] + u[2] * n[1];
                    return fick(1, g, n, flux);
                }),
                flaw("diffusion is linear in the normal", (u, g, n, flux) -> {
                    flux[0] -= 0.01 * Math.abs(Samples.dot(n, g[0]));
                    return 2 * fick(1, g, n, flux);
                }),
                flaw("diffusion is symmetric in a mirror", (u, g, n, flux) -> {
                    flux[1] -= g[1][0] * n[0];
                    return 1 + fick(1, g, n, flux);
                }),
                flaw("diffusion leaves its inputs unchanged", (u, g, n, flux) -> {
                    fick(1, g, n, flux);
                    Arrays.fill(g[0], 0);
                    return 1;
                }));
    }

    @ParameterizedTest
    @MethodSource("flaws")
    void aFlawFailsItsCheckAndNoOther(String check, Diffusion diffusion) {
        assertThat(failures(new Provider(diffusion, false))).containsExactly(check);
    }

    @Test
    void ficksLawPassesInThePlaneButAVectorNeedsAHoopTermWhenRevolved() {
        assertThat(failures(new Provider(SOUND, false))).isEmpty();
        assertThat(failures(new Provider(SOUND, true))).containsExactly("diffusive hoop terms");
    }

    /** The flux {@code -|g|^2 g} has the diffusivity {@code 3 |g|^2} along the gradient. */
    @Test
    void aDiffusivityThatGrowsWithTheGradientMustBeTheTangentOne() {
        assertThat(failures(new Provider(cubic(3), false))).isEmpty();
        assertThat(failures(new Provider(cubic(1), false))).containsExactly("diffusivity bounds the eigenvalues");
    }

    @Test
    void aLawWithoutDiffusionHasNoneOfTheseChecks() {
        assertThat(Contracts.of(Catalog.load().find(Kind.EQUATION, "euler"), Map.of())
                        .checks())
                .noneMatch(check -> check.name().startsWith("diffus"));
    }

    @Test
    void aDiffusionThatCannotBeCompiledIsNamed() {
        Diffusion narrow = (u, g, n, flux) -> fick((float) Math.abs(u[0]), g, n, flux);
        assertThat(Compilation.obstacles(new Provider(narrow, false), Map.of(), Catalog.load()))
                .singleElement()
                .asString()
                .contains("DiffusionClaimsTest");
    }

    private static Diffusion cubic(double factor) {
        return (state, gradients, normal, flux) -> {
            double squared = Samples.dot(gradients[0], gradients[0]);
            flux[0] -= squared * Samples.dot(normal, gradients[0]);
            return factor * squared;
        };
    }

    private static double fick(double diffusivity, double[][] gradients, double[] normal, double[] flux) {
        for (int k = 0; k < flux.length; k++) {
            flux[k] -= diffusivity * (gradients[k][0] * normal[0] + gradients[k][1] * normal[1]);
        }
        return diffusivity;
    }

    private static Arguments flaw(String check, Diffusion diffusion) {
        return Arguments.of(check, diffusion);
    }

    private static List<String> failures(Provider provider) {
        List<String> failures = new ArrayList<>();
        for (Check check : Contracts.of(provider, Map.of()).checks()) {
            try {
                check.run();
            } catch (AssertionError e) {
                failures.add(check.name());
            }
        }
        return failures;
    }
}
