package org.pointflux.api.run;

import java.util.List;

/**
 * A state in a few numbers.
 *
 * @param totals the integral of each conserved variable
 * @param min the least value of each of {@link Solution#variables()}
 * @param max the greatest value of each
 */
public record Statistics(List<Double> totals, List<Double> min, List<Double> max) {
    /**
     * Copies the lists.
     *
     * @param totals the integral of each conserved variable
     * @param min the least value of each variable
     * @param max the greatest value of each
     */
    public Statistics {
        totals = List.copyOf(totals);
        min = List.copyOf(min);
        max = List.copyOf(max);
    }
}
