package org.pointflux.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Where SU2 is installed. */
final class Su2Program {
    static final Comparison.Trial MISSING = Comparison.Trial.missing(
            "SU2_CFD is not in $SU2_RUN or on the PATH. Install it with `micromamba create -p DIR -c conda-forge su2`, and set SU2_RUN=DIR/bin.");

    private Su2Program() {}

    /** The solver in the folder that SU2's usual variable names, or else on the PATH. */
    static Optional<Path> find() {
        return Optional.ofNullable(System.getenv("SU2_RUN"))
                .map(folder -> Path.of(folder, "SU2_CFD").toAbsolutePath())
                .filter(Files::isExecutable)
                .or(() -> Processes.find("SU2_CFD"));
    }
}
