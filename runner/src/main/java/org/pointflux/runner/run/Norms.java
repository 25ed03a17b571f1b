package org.pointflux.runner.run;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Operators;
import org.pointflux.runner.files.Summary;

/** The size of an error: the sum of H |e|, the root of the sum of H e^2, and the largest |e|. */
public record Norms(double l1, double l2, double linf) {
    /** The difference between two solutions on the same points, over all conserved variables. */
    public static Norms between(Solution a, Solution b) {
        Norms norms = new Norms(0, 0, 0);
        for (int k = 0; k < a.law().conserved().size(); k++) {
            int variable = k;
            Norms more = of(a.operators(), i -> a.conserved(variable, i) - b.conserved(variable, i));
            norms = new Norms(norms.l1 + more.l1, Math.hypot(norms.l2, more.l2), Math.max(norms.linf, more.linf));
        }
        return norms;
    }

    /** The size of an error that is given for each point. */
    public static Norms of(Operators operators, IntToDoubleFunction error) {
        double sum = 0;
        double squares = 0;
        double largest = 0;
        for (int i = 0; i < operators.cloud().size(); i++) {
            double size = Math.abs(error.applyAsDouble(i));
            sum += operators.volume(i) * size;
            squares += operators.volume(i) * size * size;
            largest = Math.max(largest, size);
        }
        return new Norms(sum, Math.sqrt(squares), largest);
    }

    Map<String, Object> asMap() {
        return Summary.named(List.of("l1", "l2", "linf"), List.of(l1, l2, linf));
    }
}
