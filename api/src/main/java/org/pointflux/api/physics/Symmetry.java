package org.pointflux.api.physics;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;

/**
 * Reflects and rotates the variables of a law, as its {@link ConservationLaw#vectorVariables()} say. The methods that
 * change values serve conserved variables, primitive ones and fluxes alike, and allocate nothing.
 */
public final class Symmetry {
    private static final int TRIALS = 20;
    private static final double ROUND_OFF = 1e-9;

    private final ConservationLaw law;
    private final VectorVariable[] vectors;
    private final int[] pseudoscalars;

    Symmetry(ConservationLaw law, List<VectorVariable> declared) {
        this.law = law;
        vectors = declared.toArray(new VectorVariable[0]);
        pseudoscalars = law.pseudoscalars().stream().mapToInt(k -> k).toArray();
        for (VectorVariable vector : vectors) {
            if (vector.components() < law.dimension()
                    || vector.first() + vector.components() > law.conserved().size()) {
                throw new InputException("The equation's vector \"" + vector.name()
                        + "\" must lie among its conserved variables, and have a component for each dimension.");
            }
        }
    }

    /**
     * {@return the reflections and rotations of a law's variables}
     *
     * @param law the law
     */
    public static Symmetry of(ConservationLaw law) {
        return new Symmetry(law, law.vectorVariables());
    }

    /**
     * Turns values into their mirror image. Derived entries of a state stay as they are.
     *
     * @param values an entry for each variable
     * @param normal the unit normal of the mirror
     */
    public void reflect(double[] values, double[] normal) {
        for (VectorVariable vector : vectors) {
            reflect(values, vector.first(), normal);
            for (int k = 0; vector.isAxial() && k < vector.components(); k++) {
                values[vector.first() + k] = -values[vector.first() + k];
            }
        }
        for (int k : pseudoscalars) {
            values[k] = -values[k];
        }
    }

    /**
     * Rotates values. Derived entries of a state stay as they are.
     *
     * @param values an entry for each variable
     * @param rotation the unit normals of two mirrors; to reflect in one after the other is to rotate, by twice the
     *     angle from the first to the second
     */
    public void rotate(double[] values, double[][] rotation) {
        for (double[] mirror : rotation) {
            reflect(values, mirror);
        }
    }

    /**
     * {@return whether the law looks the same after some reflections} On sample states, the flux of the image through the
     * image of a normal must be the image of the flux. That fails if the law has a direction of its own, as advection
     * does, or a vector that it does not name.
     *
     * @param mirrors their unit normals, in order; two make a rotation
     */
    public boolean holdsFor(double[]... mirrors) {
        SplittableRandom random = new SplittableRandom(1);
        Consumer<double[]> image = values -> rotate(values, mirrors);
        return IntStream.range(0, TRIALS).allMatch(trial -> {
            double[] state = random.doubles(law.stateSize(), 0.5, 1.5).toArray();
            law.toConserved(state);
            law.derive(state);
            if (law.violation(state) != ConservationLaw.ADMISSIBLE) {
                return true;
            }
            double[] normal = direction(random, law.dimension());
            double[] difference = new double[law.conserved().size()];
            law.addFlux(state, normal, 1, difference);
            double size = Arrays.stream(difference).map(Math::abs).sum();
            image.accept(difference);
            image.accept(state);
            law.derive(state);
            Arrays.stream(mirrors).forEach(mirror -> reflect(normal, 0, mirror));
            law.addFlux(state, normal, -1, difference);
            return Arrays.stream(difference).noneMatch(entry -> Math.abs(entry) > ROUND_OFF * size);
        });
    }

    /** {@return whether the law looks the same in a mirror that lies along no axis, as a slip wall assumes} */
    public boolean holdsInMirrors() {
        return holdsFor(direction(new SplittableRandom(2), law.dimension()));
    }

    private static double[] direction(SplittableRandom random, int dimension) {
        double[] direction = random.doubles(dimension, 0.2, 1).toArray();
        double length = Arrays.stream(direction).reduce(0, Math::hypot);
        return Arrays.stream(direction).map(x -> x / length).toArray();
    }

    private static void reflect(double[] values, int first, double[] normal) {
        double across = 0;
        for (int axis = 0; axis < normal.length; axis++) {
            across += values[first + axis] * normal[axis];
        }
        for (int axis = 0; axis < normal.length; axis++) {
            values[first + axis] -= 2 * across * normal[axis];
        }
    }
}
