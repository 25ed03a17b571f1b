package org.pointflux.casefile.quantity;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Quantity;

/** Keeps the names of quantities apart from each other, and from the columns of the tables that they join. */
final class QuantityNames {
    private static final int MOST = 500;
    private static final List<String> OF_POINTS = List.of("x", "y", "z", "t", "pi", "volume", "distance");
    private static final List<String> OF_HISTORY = List.of("step", "time", "dt", "residual");

    private final ConservationLaw law;
    private final boolean hasCoefficients;
    private final Set<String> fields = new HashSet<>();
    private final Set<String> integrals = new HashSet<>();

    /** Coefficients add columns to the history and to the walls' tables. */
    QuantityNames(ConservationLaw law, boolean hasCoefficients) {
        this.law = law;
        this.hasCoefficients = hasCoefficients;
    }

    /** Takes a name, or refuses it. An integral may share one with a field, since they are in different files. */
    void claim(String name, Quantity.Type type) {
        if (fields.size() + integrals.size() == MOST) {
            throw InputException.at(name, "a case may have up to " + MOST + " quantities.");
        }
        boolean integral = type == Quantity.Type.INTEGRAL;
        if (integral ? isInHistory(name) : isInPointTables(name)) {
            throw InputException.at(
                    name,
                    "the name " + name + " belongs to "
                            + (integral ? "a column of history.csv" : "a variable or a column of the output")
                            + ". Choose another.");
        }
        if (!(integral ? integrals : fields).add(name)) {
            throw InputException.at(name, "two quantities are named " + name + ". Rename one, or leave it out.");
        }
    }

    boolean isFreeForField(String name) {
        return !isInPointTables(name) && !fields.contains(name);
    }

    private boolean isInPointTables(String name) {
        return OF_POINTS.contains(name)
                || law.outputs().contains(name)
                || (hasCoefficients && name.equals("cp"))
                || isOfNoSlipWalls(name)
                || isPrefixed(name, "exact_", law.outputs())
                || isPrefixed(name, "exact_", fields)
                || fields.contains("exact_" + name);
    }

    private boolean isOfNoSlipWalls(String name) {
        return law.diffusion().isPresent()
                && law.momentum().isPresent()
                && (name.equals("heat_flux") || name.equals("shear_stress") || (hasCoefficients && name.equals("cf")));
    }

    private boolean isInHistory(String name) {
        return OF_HISTORY.contains(name)
                || isPrefixed(name, "total_", law.conserved())
                || isPrefixed(name, "min_", law.outputs())
                || isPrefixed(name, "max_", law.outputs())
                || name.matches("force_.+_[xyz]")
                || (hasCoefficients && name.matches("(lift|drag)_.+"));
    }

    private static boolean isPrefixed(String name, String prefix, Collection<String> variables) {
        return name.startsWith(prefix) && variables.contains(name.substring(prefix.length()));
    }
}
