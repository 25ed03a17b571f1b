package org.pointflux.solver.residual;

import java.util.IdentityHashMap;

import java.util.ArrayList;
import java.util.Arrays;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.InputException;
import org.pointflux.solver.layout.Layout;
import java.util.List;
import java.util.Optional;
import org.pointflux.solver.problem.Problem;
import org.pointflux.api.space.Ranks;
import org.pointflux.api.physics.SectionCondition;
import org.pointflux.solver.layout.TileFace;

/** The numbers that {@link SectionCondition}s give their faces. Every rank finds all of them, and so they have the same bits on any number. */
final class Sections {
    /** One condition's faces. */
    static final class Coupling {
        final SectionCondition.Section section;
        private final String name;

        /** For each face, its {@linkplain GatheredFaces#places place} and its point's slot, or -1 if another rank owns it. */
        private final int[] places;

        private final int[] slots;
        private final double[][] states;

        /** Those states one after the other, as the ranks exchange them. */
        private final double[] message;

        private final double[] numbers;

        private Coupling(String name, SectionCondition condition, Problem problem, Layout layout) {
            this.name = name;
            GatheredFaces faces = new GatheredFaces(problem, face -> problem.boundaries().at(face) == condition);
            section = condition.couple(faces.cloud);
            places = faces.places;
            slots = Arrays.stream(places)
                    .map(place -> place < 0 ? -1 : layout.slotOf(problem.cloud().faces().get(place).point()))
                    .toArray();
            states = new double[places.length][problem.stored()];
            message = new double[places.length * problem.stored()];
            numbers = new double[places.length];
        }
    }

    private final Ranks ranks;
    private final IdentityHashMap<BoundaryCondition, Coupling> byCondition = new IdentityHashMap<>();
    private final Coupling[] couplings;

    /** By a face's place in the cloud's list. */
    private final double[] numbers;

    /** Couples each condition that asks for it, or refuses it under the name of its boundary. */
    Sections(Problem problem, Layout layout) {
        ranks = problem.ranks();
        List<Coupling> found = new ArrayList<>();
        problem.boundaries().byName().forEach((name, condition) -> {
            if (condition instanceof SectionCondition whole && !byCondition.containsKey(condition)) {
                try {
                    Coupling coupling = new Coupling(name, whole, problem, layout);
                    found.add(coupling);
                    byCondition.put(condition, coupling);
                } catch (InputException e) {
                    throw located(name, e);
                }
            }
        });
        couplings = found.toArray(new Coupling[0]);
        numbers = new double[found.isEmpty() ? 0 : problem.cloud().faces().size()];
    }

    Optional<Coupling> of(BoundaryCondition condition) {
        return Optional.ofNullable(byCondition.get(condition));
    }

    double numberOf(TileFace face) {
        return numbers[face.index];
    }

    /** Finds the numbers for a state by slot. Every rank must call it. */
    void update(double[][] state, double time) {
        for (Coupling coupling : couplings) {
            gatherStates(coupling, state);
            try {
                coupling.section.update(coupling.states, time, coupling.numbers);
            } catch (InputException e) {
                throw located(coupling.name, e);
            }
            for (int f = 0; f < coupling.places.length; f++) {
                if (coupling.places[f] >= 0) {
                    numbers[coupling.places[f]] = coupling.numbers[f];
                }
            }
        }
    }

    private void gatherStates(Coupling coupling, double[][] state) {
        for (int f = 0; f < coupling.slots.length; f++) {
            for (int k = 0; k < state.length; k++) {
                coupling.message[f * state.length + k] = coupling.slots[f] < 0 ? 0 : state[k][coupling.slots[f]];
            }
        }
        ranks.sum(coupling.message);
        for (int f = 0; f < coupling.slots.length; f++) {
            System.arraycopy(coupling.message, f * state.length, coupling.states[f], 0, state.length);
        }
    }

    private static InputException located(String boundary, InputException cause) {
        return InputException.at(boundary, "on the boundary \"" + boundary + "\": " + cause.getMessage());
    }
}
