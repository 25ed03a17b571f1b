package org.pointflux.runner.run;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.Share;
import org.pointflux.runner.files.Summary;

/** The size of an error: the sum of H |e|, the root of the sum of H e^2, and the largest |e|. */
public record Norms(double l1, double l2, double linf) {
    /** The difference between two solutions on the same points, over all conserved variables. */
    public static Norms between(Solution a, Solution b) {
        Norms norms = new Norms(0, 0, 0);
        for (int k = 0; k < a.law().conserved().size(); k++) {
            int variable = k;
            norms = norms.plus(of(a.operators(), i -> a.conserved(variable, i) - b.conserved(variable, i)));
        }
        return norms;
    }

    /** The size of an error that is given for each point. */
    public static Norms of(Operators operators, IntToDoubleFunction error) {
        Share share = operators.cloud().share();
        Norms own = of(operators.cloud().size(), operators::volume, i -> share.owns(i) ? error.applyAsDouble(i) : 0);
        double[] all = share.ranks().gather(new double[] {own.l1, own.l2, own.linf});
        return IntStream.range(0, all.length / 3)
                .mapToObj(rank -> new Norms(all[3 * rank], all[3 * rank + 1], all[3 * rank + 2]))
                .reduce(Norms::plus)
                .orElseThrow();
    }

    /** The same for points that are known only by their volumes. */
    public static Norms of(int points, IntToDoubleFunction volume, IntToDoubleFunction error) {
        double sum = 0;
        double squares = 0;
        double largest = 0;
        for (int i = 0; i < points; i++) {
            double size = Math.abs(error.applyAsDouble(i));
            sum += volume.applyAsDouble(i) * size;
            squares += volume.applyAsDouble(i) * size * size;
            largest = Math.max(largest, size);
        }
        return new Norms(sum, Math.sqrt(squares), largest);
    }

    /** The size of this error and another together. */
    public Norms plus(Norms other) {
        return new Norms(l1 + other.l1, Math.hypot(l2, other.l2), Math.max(linf, other.linf));
    }

    Map<String, Object> asMap() {
        return Summary.named(List.of("l1", "l2", "linf"), List.of(l1, l2, linf));
    }
}
