package org.pointflux.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointflux.benchmarks.SteadyRace.Outcome;

class SteadyRaceTest {
    private static final Processes.Result PROCESS = new Processes.Result("", 15, 14, List.of());

    /** Some columns of the first and the last row that SU2 8.5 writes at Mach 0.5. */
    private static final String START = """
            "Inner_Iter",       "CD"       ,       "CL"       ,       "CMz"      ,   "relrms[Rho]"
                      0,     0.07895880525,      0.3366828074,     0.04384768493,                 0
            """;

    private static final String END =
            "127,   0.0003810895626,      0.2793388502,    0.002862673094,      -8.085324116\n";

    @Test
    void theLastRowOfSu2sHistoryCountsAndItsMomentChangesSign() {
        assertThat(Outcome.ofSu2(START + END, -8, PROCESS))
                .isEqualTo(new Outcome(0.2793388502, 0.0003810895626, -0.002862673094, 127, true, PROCESS));
    }

    @Test
    void aHistoryThatEndsAboveTheToleranceHasNotConverged() {
        assertThat(Outcome.ofSu2(START, -8, PROCESS).converged()).isFalse();
    }
}
