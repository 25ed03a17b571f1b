package org.pointflux.equations;

import java.util.ArrayList;
import java.util.List;

/** Names the variables of a law in any dimension. */
final class VariableNames {
    private VariableNames() {}

    /** A scalar, the components of a vector, and further scalars, such as {@code rho, vx, vy, p}. */
    static List<String> of(String first, String vector, int dimension, String... rest) {
        List<String> names = new ArrayList<>(List.of(first));
        for (int axis = 0; axis < dimension; axis++) {
            names.add(vector + "xyz".charAt(axis));
        }
        names.addAll(List.of(rest));
        return List.copyOf(names);
    }
}
