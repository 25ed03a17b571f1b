package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A third party's law of magnetohydrodynamics, whose cleaning has a constant speed. */
class MhdPluginIT {
    private static final Path FAULTS = Invocation.ROOT.resolve("runner/src/test/faults/plugins");

    /** What the plugin adds to its law: it names its vectors, and offers the capability that HLLD needs. */
    private static final String ADDITIONS = """
            implements Magnetofluid {
                public List<VectorVariable> vectorVariables() {
                    return List.of(VectorVariable.polar("velocity", 1, 3), VectorVariable.polar("b", 5, 3));
                }
                public double pressure(double[] u) { return u[9]; }
                public double thermalEnergy(double[] u) { return u[9] / (gamma - 1); }
                public double squaredSoundSpeed(double[] u) { return gamma * u[9] / u[0]; }
                public double normalField(double[] l, double[] r, double[] n) {
                    return 0.5 * (along(l, 5, n) + along(r, 5, n) + (l[8] - r[8]) / ch);
                }
                public double addCleaningFlux(double[] l, double[] r, double[] n, double[] f) {
                    double psi = 0.5 * (l[8] + r[8] + ch * (along(l, 5, n) - along(r, 5, n)));
                    for (int k = 0; k < dimension; k++) f[5 + k] += psi * n[k];
                    f[8] += ch * ch * normalField(l, r, n);
                    return ch;
                }
            """;

    @TempDir
    Path folder;

    @Tag("long")
    @Test
    void asItWasWrittenItsClosedBoxKeepsItsEnergyAndHllPassesItsChecks() throws Exception {
        check(Files.readString(FAULTS.resolve("Mhd.java")), "hll");
    }

    @Tag("long")
    @Test
    void soDoesHlldOnceItNamesItsVectorsAndOffersTheCapability() throws Exception {
        check(
                Files.readString(FAULTS.resolve("Mhd.java"))
                        .replace("implements ConservationLaw {", ADDITIONS)
                        .replace("physics.StiffSource;", "physics.*;"),
                "hlld");
    }

    private void check(String source, String flux) throws Exception {
        PluginJars.build(
                folder,
                "plugins/mhd.jar",
                Map.of(
                        "Mhd.java",
                        source,
                        "META-INF/services/org.pointflux.api.physics.ConservationLaw$Provider",
                        "org.thesis.laws.Mhd"));
        String log = PluginJars.pointflux(
                        folder, "run", FAULTS.resolve("mhd-wall.toml"), "--set", "flux.type=" + flux, "--out", "out")
                .succeeded();
        new Invocation(0, log, "", folder.resolve("out")).assertConserves(0, 4);
        assertThat(PluginJars.pointflux(folder, "plugins", "check", flux).succeeded())
                .contains("ok    rotation");
    }
}
