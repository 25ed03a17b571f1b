package org.pointflux.equations;

import java.util.ArrayList;
import java.util.List;

/** Names the variables of a law in any dimension. */
final class Names {
    private Names() {}

    /** A scalar, the components of a vector, and further scalars. */
    static List<String> around(String first, String vector, int dimension, String... rest) {
        List<String> names = new ArrayList<>(List.of(first));
        for (int axis = 0; axis < dimension; axis++) {
            names.add(vector + "xyz".charAt(axis));
        }
        names.addAll(List.of(rest));
        return List.copyOf(names);
    }
}
