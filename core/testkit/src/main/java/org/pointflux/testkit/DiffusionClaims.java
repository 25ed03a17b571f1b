package org.pointflux.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Diffusion;
import org.pointflux.api.physics.Symmetry;
import org.pointflux.api.physics.VectorVariable;

/** What the {@link Diffusion} of one law must do, on seeded states, gradients and normals. */
final class DiffusionClaims {
    private static final double ROUND_OFF = 1e-11;
    private static final double NUDGE = 1e-6;

    /** The fraction by which an eigenvalue may be off, since its matrix comes from differences. */
    private static final double SLACK = 1e-3;

    private static final int RADIAL = 1;
    private static final int AZIMUTHAL = 2;

    private final ConservationLaw law;
    private final Diffusion diffusion;
    private final Samples samples;
    private final int variables;
    private final boolean revolved;
    private final SplittableRandom random = new SplittableRandom(20_240_102);

    /** The arguments of a diffusive flux. */
    private static final class Face {
        final double[] state;
        final double[][] gradients;
        final double[] normal;

        Face(double[] state, double[][] gradients, double[] normal) {
            this.state = state;
            this.gradients = gradients;
            this.normal = normal;
        }

        Face with(double[][] others) {
            return new Face(state, others, normal);
        }

        Face across(double[] other) {
            return new Face(state, gradients, other);
        }

        Face copy() {
            return new Face(state.clone(), scaled(gradients, 1), normal.clone());
        }
    }

    DiffusionClaims(ConservationLaw law) {
        this.law = law;
        diffusion = law.diffusion().orElseThrow();
        samples = new Samples(law);
        variables = law.conserved().size();
        revolved = law.axisymmetry().isPresent();
    }

    void vanishesWithoutGradients() {
        for (Face face : faces()) {
            Face uniform = face.with(scaled(face.gradients, 0));
            Check.require(
                    Check.largest(flux(uniform)) == 0 && Check.largest(hoop(uniform)) == 0,
                    () -> "The diffusive flux and hoop terms must be 0 where all gradients are, for "
                            + samples.describe(face.state));
        }
    }

    void isLinearInTheNormal() {
        for (Face face : faces()) {
            double[] whole = flux(face);
            double[] sum = new double[variables];
            for (int axis = 0; axis < law.dimension(); axis++) {
                double[] part = flux(face.across(unit(axis)));
                double weight = face.normal[axis];
                Arrays.setAll(sum, k -> sum[k] + weight * part[k]);
            }
            double[] reversed = flux(face.across(Samples.negated(face.normal)));
            double tolerance = tolerance(face);
            Check.require(
                    Check.agree(sum, whole, tolerance) && Check.agree(Samples.negated(reversed), whole, tolerance),
                    () -> "The diffusive flux must be finite and linear in the normal, for " + describe(face));
        }
    }

    void isBoundedByItsDiffusivity() {
        for (Face face : faces()) {
            double diffusivity = diffusivity(face);
            Check.require(
                    diffusivity >= 0 && Double.isFinite(diffusivity),
                    () -> "The diffusivity must be finite and not negative. It is " + diffusivity + " for "
                            + describe(face));
            Check.require(
                    Math.abs(diffusivity(face.with(scaled(face.gradients, -1))) - diffusivity)
                            <= ROUND_OFF * diffusivity,
                    () -> "The diffusivity must not depend on the gradients' signs, for " + describe(face));
            double fastest = spectralRadius(diffusivities(face));
            Check.require(
                    fastest <= (1 + SLACK) * diffusivity,
                    () -> "A mode has the diffusivity " + fastest + ", but addFlux returns only " + diffusivity
                            + ", so the time step would be unstable, for " + describe(face));
        }
    }

    void dissipates() {
        for (Face face : faces()) {
            List<Complex> modes = diffusivities(face);
            for (Complex mode : modes) {
                Check.require(
                        mode.getReal() >= -SLACK * spectralRadius(modes),
                        () -> "A mode has the diffusivity " + mode.getReal() + ", and so sharpens. The flux must run"
                                + " down the gradient, as -k grad u does, for " + describe(face));
            }
        }
    }

    void readsOnlyWhatItNeeds() {
        for (Face face : faces()) {
            for (int k = 0; k < variables; k++) {
                if (!diffusion.needsGradient(k)) {
                    Face other = face.copy();
                    other.gradients[k] = gradient(k);
                    String name = law.primitives().get(k);
                    Check.require(
                            Check.agree(results(other), results(face), 0),
                            () -> "needsGradient denies the gradient in the place of " + name
                                    + ", but the results depend on it, for " + describe(other));
                } else if (diffusion.isIsotropic(k)) {
                    requireIsotropy(face, k);
                }
            }
        }
    }

    private void requireIsotropy(Face face, int variable) {
        Face other = face.copy();
        double across = IntStream.range(0, face.normal.length)
                .mapToDouble(axis -> face.gradients[variable][axis] * face.normal[axis])
                .sum();
        for (int axis = 0; axis < face.normal.length; axis++) {
            other.gradients[variable][axis] = across * face.normal[axis];
        }
        Check.require(
                Check.agree(results(other), results(face), ROUND_OFF),
                () -> "isIsotropic says that only the normal part of the gradient in the place of "
                        + law.primitives().get(variable) + " is read, but the results depend on the rest, for "
                        + describe(face));
    }

    /** Two mirrors make a rotation, so this covers those too. A body of revolution has only the mirror across its axis. */
    void holdsInMirrors() {
        Symmetry symmetry = Symmetry.of(law);
        if (law.vectorVariables().isEmpty() || !symmetry.holdsInMirrors()) {
            return;
        }
        for (Face face : faces()) {
            double[] mirror = revolved ? unit(0) : samples.normal();
            Face image = image(face, symmetry, mirror);
            double[] shown = gradientVariables(face.state);
            symmetry.reflect(shown, mirror);
            Check.require(
                    Check.agree(gradientVariables(image.state), shown, ROUND_OFF * Check.largest(shown)),
                    () -> "toGradientVariables must keep vectors in their places, for " + samples.describe(face.state));
            double[] expected = flux(face);
            symmetry.reflect(expected, mirror);
            Check.require(
                    Check.agree(flux(image), expected, tolerance(face)),
                    () -> "The diffusive flux of a mirror image must be the image of the flux, as the law's own flux"
                            + " is, for the mirror " + Arrays.toString(mirror) + " and " + describe(face));
        }
    }

    /** On the axis, the hoop terms must cancel the radial flux, or their difference over the radius would be infinite. */
    void isRegularOnTheAxis() {
        for (Face face : revolved ? faces() : List.<Face>of()) {
            Face onAxis = face.copy().across(unit(RADIAL));
            Stream.of(onAxis.gradients).forEach(gradient -> gradient[RADIAL] = 0);
            for (VectorVariable vector : law.vectorVariables()) {
                for (int k = vector.first() + RADIAL; k < vector.first() + vector.components(); k++) {
                    onAxis.state[k] = 0;
                    onAxis.gradients[k][0] = 0;
                    onAxis.gradients[k][RADIAL] = onAxis.gradients[k][AZIMUTHAL];
                }
            }
            law.derive(onAxis.state);
            Check.require(
                    !samples.isAdmissible(onAxis.state) || Check.agree(hoop(onAxis), flux(onAxis), tolerance(face)),
                    () -> "On the axis, the diffusive hoop terms must equal the radial diffusive flux, for "
                            + describe(onAxis));
        }
    }

    void leavesItsInputsAlone() {
        for (Face face : faces()) {
            Face given = face.copy();
            diffusion.addFlux(given.state, given.gradients, given.normal, new double[variables]);
            diffusion.toGradientVariables(given.state, samples.primitives(face.state));
            if (revolved) {
                diffusion.addHoopTerms(given.state, given.gradients, new double[variables]);
            }
            Check.require(
                    Arrays.equals(given.state, face.state)
                            && Arrays.deepEquals(given.gradients, face.gradients)
                            && Arrays.equals(given.normal, face.normal),
                    () -> "The state, the gradients and the normal must be left alone, for " + describe(face));
        }
    }

    /** As in the solver, a gradient that is not needed is 0. */
    private List<Face> faces() {
        return samples.edges(Samples.TRIALS / 3).stream()
                .map(edge -> new Face(
                        edge.left,
                        IntStream.range(0, variables)
                                .mapToObj(k -> diffusion.needsGradient(k) ? gradient(k) : new double[entries()])
                                .toArray(double[][]::new),
                        edge.normal))
                .toList();
    }

    private int entries() {
        return revolved ? AZIMUTHAL + 1 : law.dimension();
    }

    private double[] gradient(int variable) {
        double[] gradient = random.doubles(entries(), -2, 2).toArray();
        if (revolved && law.vectorVariables().stream().noneMatch(vector -> vector.first() + RADIAL == variable)) {
            gradient[AZIMUTHAL] = 0;
        }
        return gradient;
    }

    /** The eigenvalues of minus the flux's derivative by the conserved variables' derivatives along the normal. */
    private List<Complex> diffusivities(Face face) {
        RealMatrix response = MatrixUtils.createRealMatrix(
                IntStream.range(0, variables).mapToObj(k -> response(face, k)).toArray(double[][]::new));
        double size = response.getNorm();
        Check.require(Double.isFinite(size), () -> "The diffusive flux must be finite at and near " + describe(face));
        // The decomposition has absolute tolerances, and a viscosity may be tiny.
        EigenDecomposition modes = new EigenDecomposition(response.scalarMultiply(size > 0 ? 1 / size : 1));
        return IntStream.range(0, variables)
                .mapToObj(k -> new Complex(modes.getRealEigenvalue(k), modes.getImagEigenvalue(k)).multiply(size))
                .toList();
    }

    private double[] response(Face face, int variable) {
        double[] above = gradientVariables(nudged(face.state, variable, NUDGE));
        double[] below = gradientVariables(nudged(face.state, variable, -NUDGE));
        double[] response = new double[variables];
        for (double sign : new double[] {-1, 1}) {
            Face steeper = face.copy();
            for (int k = 0; k < variables; k++) {
                for (int axis = 0; diffusion.needsGradient(k) && axis < law.dimension(); axis++) {
                    steeper.gradients[k][axis] += sign * 0.5 * (above[k] - below[k]) * face.normal[axis];
                }
            }
            double[] flux = flux(steeper);
            Arrays.setAll(response, k -> response[k] - sign * flux[k] / (2 * NUDGE));
        }
        return response;
    }

    private double[] nudged(double[] state, int variable, double amount) {
        double[] nudged = state.clone();
        nudged[variable] += amount;
        law.derive(nudged);
        return nudged;
    }

    private double[] gradientVariables(double[] state) {
        double[] values = samples.primitives(state);
        diffusion.toGradientVariables(state.clone(), values);
        return values;
    }

    private Face image(Face face, Symmetry symmetry, double[] mirror) {
        Face image = face.copy();
        symmetry.reflect(image.state, mirror);
        law.derive(image.state);
        for (int entry = 0; entry < entries(); entry++) {
            double[] derivatives = new double[variables];
            for (int k = 0; k < variables; k++) {
                derivatives[k] = image.gradients[k][entry];
            }
            symmetry.reflect(derivatives, mirror);
            for (int k = 0; k < variables; k++) {
                image.gradients[k][entry] = derivatives[k];
            }
        }
        Stream.concat(Stream.of(image.gradients), Stream.of(image.normal)).forEach(vector -> {
            double across = Samples.dot(mirror, vector);
            IntStream.range(0, mirror.length).forEach(axis -> vector[axis] -= 2 * across * mirror[axis]);
        });
        return image;
    }

    /** The law gets copies here and below, so that one which changes its arguments fails only the check for that. */
    private double[] flux(Face face) {
        Face given = face.copy();
        double[] flux = new double[variables];
        diffusion.addFlux(given.state, given.gradients, given.normal, flux);
        return flux;
    }

    private double diffusivity(Face face) {
        Face given = face.copy();
        return diffusion.addFlux(given.state, given.gradients, given.normal, new double[variables]);
    }

    private double[] hoop(Face face) {
        Face given = face.copy();
        double[] terms = new double[variables];
        if (revolved) {
            diffusion.addHoopTerms(given.state, given.gradients, terms);
        }
        return terms;
    }

    private double[] results(Face face) {
        return Stream.of(flux(face), hoop(face), new double[] {diffusivity(face)})
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }

    /** Round-off in a flux, which may be far smaller across one normal than across the axes. */
    private double tolerance(Face face) {
        return ROUND_OFF
                * IntStream.range(0, law.dimension())
                        .mapToDouble(axis -> Check.largest(flux(face.across(unit(axis)))))
                        .sum();
    }

    private double[] unit(int axis) {
        double[] unit = new double[law.dimension()];
        unit[axis] = 1;
        return unit;
    }

    private String describe(Face face) {
        return samples.describe(face.state) + ", the gradients " + Arrays.deepToString(face.gradients)
                + " and the normal " + Arrays.toString(face.normal);
    }

    private static double spectralRadius(List<Complex> eigenvalues) {
        return eigenvalues.stream().mapToDouble(Complex::abs).max().orElse(0);
    }

    private static double[][] scaled(double[][] gradients, double factor) {
        return Stream.of(gradients)
                .map(gradient -> Arrays.stream(gradient).map(x -> factor * x).toArray())
                .toArray(double[][]::new);
    }
}
