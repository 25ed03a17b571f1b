package org.pointflux.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.Axisymmetry;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Symmetry;
import org.pointflux.api.physics.Water;

/** What every law must do, on seeded states, in each number of dimensions that it has. */
final class LawChecks {
    private static final double ROUND_OFF = 1e-11;
    private static final double NUDGE = 1e-6;
    private final ConservationLaw.Provider provider;
    private final Map<String, ?> options;

    LawChecks(ConservationLaw.Provider provider, Map<String, ?> options) {
        this.provider = provider;
        this.options = options;
    }

    /** The law in each dimension from 1 to 3 that it does not refuse. */
    private List<ConservationLaw> laws() {
        List<ConservationLaw> laws = new ArrayList<>();
        for (int dimension = 1; dimension <= 3; dimension++) {
            try {
                ConservationLaw law =
                        provider.create(provider.settings(Samples.options(provider, options, dimension, 1)), dimension);
                Check.require(
                        law.dimension() == dimension,
                        () -> "The law has " + law.dimension() + " dimensions, which is not what was asked for.");
                laws.add(law);
            } catch (InputException refused) {
                if (dimension == 3 && laws.isEmpty()) {
                    throw refused;
                }
            }
        }
        return laws;
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(ofEveryLaw());
        if (any(law -> law.diffusion().isPresent())) {
            checks.addAll(ofDiffusion());
        }
        if (any(Water.class::isInstance)) {
            checks.add(check("dry land is at rest", LawChecks::dryLand));
        }
        return checks;
    }

    private List<Check> ofEveryLaw() {
        return List.of(
                check("variables", LawChecks::variables),
                check("flux is linear in the normal", LawChecks::linearFlux),
                check("wave speeds bound the eigenvalues", LawChecks::waveSpeeds),
                check("admissible states are convex", LawChecks::convexity),
                check("hoop terms", LawChecks::hoopTerms),
                check("block equals plain", LawChecks::blocks));
    }

    private List<Check> ofDiffusion() {
        return List.of(
                diffusion("diffusion vanishes without gradients", DiffusionClaims::vanishesWithoutGradients),
                diffusion("diffusion is linear in the normal", DiffusionClaims::isLinearInTheNormal),
                diffusion("diffusivity bounds the eigenvalues", DiffusionClaims::isBoundedByItsDiffusivity),
                diffusion("diffusion dissipates", DiffusionClaims::dissipates),
                diffusion("diffusion reads only the gradients that it needs", DiffusionClaims::readsOnlyWhatItNeeds),
                diffusion("diffusion is symmetric in a mirror", DiffusionClaims::holdsInMirrors),
                diffusion("diffusive hoop terms", DiffusionClaims::isRegularOnTheAxis),
                diffusion("diffusion leaves its inputs unchanged", DiffusionClaims::leavesItsInputsAlone));
    }

    /** A law that cannot be made counts as having no capability here. Its other checks then report why. */
    private boolean any(Predicate<ConservationLaw> capable) {
        try {
            return laws().stream().anyMatch(capable);
        } catch (RuntimeException | AssertionError cannotBeMade) {
            return false;
        }
    }

    private Check diffusion(String name, Consumer<DiffusionClaims> claim) {
        return new Check(
                name,
                () -> laws().stream()
                        .filter(law -> law.diffusion().isPresent())
                        .map(DiffusionClaims::new)
                        .forEach(claim));
    }

    private Check check(String name, BiConsumer<ConservationLaw, Samples> claim) {
        return new Check(name, () -> laws().forEach(law -> claim.accept(law, new Samples(law))));
    }

    private static void variables(ConservationLaw law, Samples samples) {
        int count = law.conserved().size();
        Check.require(
                Set.copyOf(law.conserved()).size() == count
                        && Set.copyOf(law.primitives()).size() == count
                        && law.stateSize() >= count,
                () -> "There must be as many distinct primitive as conserved variables, and room for them in a state.");
        // A law that names nothing but its momentum may have a direction of its own.
        Check.require(
                law.vectorVariables().size() <= law.momentum().stream().count()
                        || Symmetry.of(law).holdsInMirrors(),
                () ->
                        "The flux of a state's mirror image must be the mirror image of its flux. Check vectorVariables() and pseudoscalars().");
        for (Samples.Edge edge : samples.edges(Samples.TRIALS)) {
            Check.require(
                    Check.agree(
                            samples.state(samples.primitives(edge.left)),
                            edge.left,
                            ROUND_OFF * Check.largest(edge.left)),
                    () -> "toConserved must undo toPrimitive, for " + samples.describe(edge.left));
        }
    }

    private static void linearFlux(ConservationLaw law, Samples samples) {
        for (Samples.Edge edge : samples.edges(Samples.TRIALS)) {
            double[] sum = new double[law.conserved().size()];
            for (int axis = 0; axis < law.dimension(); axis++) {
                double[] unit = new double[law.dimension()];
                unit[axis] = 1;
                law.addFlux(edge.left, unit, edge.normal[axis], sum);
            }
            double[] whole = samples.physicalFlux(edge.left, edge.normal);
            Check.require(
                    Check.agree(sum, whole, ROUND_OFF * (Check.largest(whole) + Check.largest(edge.left))),
                    () -> "addFlux must add weight times f . normal, for " + samples.describe(edge.left)
                            + " and the normal " + Arrays.toString(edge.normal));
        }
    }

    private static void waveSpeeds(ConservationLaw law, Samples samples) {
        for (Samples.Edge edge : samples.edges(Samples.TRIALS / 3)) {
            double[][] jacobian = IntStream.range(0, law.conserved().size())
                    .mapToObj(k -> slope(law, edge, k))
                    .toArray(double[][]::new);
            double speed = law.waveSpeed(edge.left, edge.normal);
            double slack = 1e-3 * (1 + speed);
            for (double wave : new EigenDecomposition(MatrixUtils.createRealMatrix(jacobian)).getRealEigenvalues()) {
                Check.require(
                        Math.abs(wave) <= speed + slack
                                && wave >= law.slowestWave(edge.left, edge.normal) - slack
                                && wave <= law.fastestWave(edge.left, edge.normal) + slack,
                        () -> "A wave moves at " + wave + ", outside the law's bounds, for "
                                + samples.describe(edge.left) + " and the normal " + Arrays.toString(edge.normal));
            }
        }
    }

    /** The flux's derivative by one conserved variable. */
    private static double[] slope(ConservationLaw law, Samples.Edge edge, int variable) {
        double[] slope = new double[law.conserved().size()];
        for (double sign : new double[] {-1, 1}) {
            double[] state = edge.left.clone();
            state[variable] += sign * NUDGE;
            law.derive(state);
            law.addFlux(state, edge.normal, sign / (2 * NUDGE), slope);
        }
        return slope;
    }

    private static void convexity(ConservationLaw law, Samples samples) {
        for (Samples.Edge edge : samples.edges(Samples.TRIALS)) {
            double[] mean = IntStream.range(0, law.stateSize())
                    .mapToDouble(k -> 0.5 * (edge.left[k] + edge.right[k]))
                    .toArray();
            law.derive(mean);
            Check.require(
                    samples.isAdmissible(mean),
                    () -> "The mean of " + samples.describe(edge.left) + " and " + samples.describe(edge.right)
                            + " must be admissible.");
        }
    }

    /** For an axisymmetric law: a uniform axial stream is steady, and an expanding ring stays admissible in a full step. */
    private static void hoopTerms(ConservationLaw law, Samples samples) {
        law.axisymmetry().ifPresent(hoop -> {
            for (Samples.Edge edge : samples.edges(Samples.TRIALS)) {
                double[] axial = edge.left.clone();
                law.vectorVariables()
                        .forEach(vector ->
                                Arrays.fill(axial, vector.first() + 1, vector.first() + vector.components(), 0));
                law.derive(axial);
                Check.require(
                        !samples.isAdmissible(axial)
                                || Check.largest(expansion(law, hoop, axial)) <= ROUND_OFF * Check.largest(axial),
                        () -> "The hoop terms must equal the radial flux where all vectors lie along the axis, as for "
                                + samples.describe(axial));
                double[] rates = expansion(law, hoop, edge.left);
                double step = Math.min(1, (1 - NUDGE) / hoop.expansionSpeed(edge.left));
                double[] after = edge.left.clone();
                IntStream.range(0, rates.length).forEach(k -> after[k] += step * rates[k]);
                law.derive(after);
                Check.require(
                        step > 0 && samples.isAdmissible(after),
                        () -> "expansionSpeed must keep an expanding ring admissible, for "
                                + samples.describe(edge.left));
            }
        });
    }

    /** The solver leaves out dry land, so nothing may happen there. */
    private static void dryLand(ConservationLaw law, Samples samples) {
        int variables = law.conserved().size();
        for (Samples.Edge edge : samples.edges(Samples.TRIALS)) {
            double[] dry = edge.left.clone();
            Arrays.fill(dry, 0, variables, 0);
            law.derive(dry);
            double[] relaxed = dry.clone();
            law.stiffSource().ifPresent(source -> source.relax(dry.clone(), relaxed, 1));
            Check.require(
                    law.allFields().containsKey("bed")
                            && samples.isAdmissible(dry)
                            && Check.largest(samples.physicalFlux(dry, edge.normal)) == 0
                            && Check.largest(Arrays.copyOf(relaxed, variables)) == 0,
                    () ->
                            "Water needs a field named bed. A depth of 0 must be admissible, and have no flux and no stiff source.");
        }
    }

    /** The rate of change of a uniform state at the radius 1: the hoop terms less the radial flux. */
    private static double[] expansion(ConservationLaw law, Axisymmetry hoop, double[] state) {
        double[] rates = new double[law.conserved().size()];
        hoop.addHoopTerms(state, rates);
        law.addFlux(state, new double[] {0, 1}, -1, rates);
        return rates;
    }

    private static void blocks(ConservationLaw law, Samples samples) {
        Samples.blockMethod(law::blocks).ifPresent(blocks -> {
            int variables = law.conserved().size();
            List<Samples.Edge> edges = samples.edges(4 * Columns.ROWS);
            Columns states = Samples.table(edges.stream().map(edge -> edge.left).toList());
            Columns fluxes = Columns.allocate(variables + 2, edges.size());
            Check.require(blocks.derive(edges.size(), states), () -> "The block method refuses admissible states.");
            blocks.flux(
                    edges.size(),
                    states,
                    Samples.table(edges.stream().map(edge -> edge.normal).toList()),
                    fluxes);
            for (int row = 0; row < edges.size(); row++) {
                Samples.Edge edge = edges.get(row);
                double[] plain = DoubleStream.concat(
                                Arrays.stream(samples.physicalFlux(edge.left, edge.normal)),
                                DoubleStream.of(
                                        law.slowestWave(edge.left, edge.normal),
                                        law.fastestWave(edge.left, edge.normal)))
                        .toArray();
                double tolerance = ROUND_OFF * (Check.largest(plain) + Check.largest(edge.left));
                Check.require(
                        Check.agree(Samples.row(states, row, law.stateSize()), edge.left, tolerance)
                                && Check.agree(Samples.row(fluxes, row, variables + 2), plain, tolerance),
                        () -> "The block methods differ from the plain ones for " + samples.describe(edge.left));
            }
            states.set(0, 1, Double.NaN);
            Check.require(
                    !blocks.derive(edges.size(), states),
                    () -> "The block method must refuse a state that is not finite.");
        });
    }
}
