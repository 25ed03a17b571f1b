package org.example.drift;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pointflux.analysis.Probes;
import org.pointflux.analysis.Sampler;
import org.pointflux.runner.library.CaseRun;
import org.pointflux.runner.library.Result;

/** Runs the case file of the supersonic cylinder, which the first argument names, on a coarser cloud. */
public final class BowShock {
    private BowShock() {}

    public static void main(String[] arguments) throws IOException {
        Result result = CaseRun.of(Path.of(arguments[0]))
                .set("cloud.spacing", 0.1)
                .set("output.formats", List.of("vtu", "png"))
                .runInto(Path.of("out", "cylinder"));
        System.out.println("drag = " + result.figure("coefficients.cylinder.drag"));

        Probes nose = new Sampler(result.domain(), result.solution()).at(List.of(new double[] {-1, 0}));
        System.out.println("nose pressure = " + nose.values(result.solution(), "p")[0]);
    }
}
