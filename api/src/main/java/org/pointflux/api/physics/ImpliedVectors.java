package org.pointflux.api.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds the vectors of a law that does not name them. */
final class ImpliedVectors {
    private static final String AXES = "xyz";

    private ImpliedVectors() {}

    static List<VectorVariable> of(ConservationLaw law) {
        if (law.momentum().isEmpty()) {
            return List.of();
        }
        VectorVariable velocity =
                VectorVariable.polar("velocity", law.momentum().getAsInt(), law.dimension());
        List<VectorVariable> all = new ArrayList<>(List.of(velocity));
        List<String> names = law.primitives();
        for (int first = 0; first < names.size(); first++) {
            String stem = names.get(first).replaceFirst("[xX]$", "");
            int count = 0;
            while (count < Math.min(AXES.length(), names.size() - first)
                    && names.get(first + count)
                            .toLowerCase(Locale.ROOT)
                            .equals(stem.toLowerCase(Locale.ROOT) + AXES.charAt(count))) {
                count++;
            }
            if (first != velocity.first() && count >= law.dimension()) {
                all.add(VectorVariable.polar(stem.replaceFirst("_$", ""), first, count));
            }
        }
        // Names prove nothing, so the flux must bear them out.
        boolean needed = all.size() > 1
                && !new Symmetry(law, List.of(velocity)).holdsInMirrors()
                && new Symmetry(law, all).holdsInMirrors();
        return needed ? List.copyOf(all) : List.of(velocity);
    }
}
