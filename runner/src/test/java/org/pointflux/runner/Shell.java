package org.pointflux.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Another process that has ended, with all that it printed. */
record Shell(int status, String output) {
    static final Path PROGRAM = Invocation.ROOT.resolve("runner/target/pointflux/bin/pointflux");

    /** For runs that are over before an optimising compiler could pay. They take the scalar kernel. */
    static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    static final Map<String, String> QUICK = Map.of("POINTFLUX_OPTS", QUICK_START);

    static Shell run(Path folder, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        Process process = start(folder, environment, command);
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Shell(process.waitFor(), output);
    }

    static Process start(Path folder, Map<String, String> environment, Object... command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(command).map(Object::toString).toList());
        builder.environment().putAll(environment);
        return builder.directory(folder.toFile()).redirectErrorStream(true).start();
    }

    /** Whether a command can be run, and ends well. */
    static boolean works(Object... command) throws InterruptedException {
        try {
            return run(Invocation.ROOT, Map.of(), command).status() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    String succeeded() {
        assertThat(status).as(output).isZero();
        return output;
    }
}
