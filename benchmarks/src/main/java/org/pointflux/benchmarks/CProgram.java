package org.pointflux.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The programs in C that pointflux is timed beside. */
enum CProgram {
    BASELINE("algorithm1"),
    MACHINE("machine"),
    EDGE_LIMIT("edge-limit");

    private final String fileName;

    CProgram(String fileName) {
        this.fileName = fileName;
    }

    Path source() {
        return Processes.ROOT.resolve("benchmarks/baseline/" + fileName + ".c");
    }

    /** The compiler's options for a value of {@code os.arch}. Where a source's header gives options, these are they. */
    List<String> options(String architecture) {
        if (this != EDGE_LIMIT) {
            return List.of("-O3", "-march=native", "-fno-math-errno", "-fopenmp");
        }
        return Set.of("amd64", "x86_64").contains(architecture)
                ? List.of("-O3", "-ffast-math", "-march=native", "-mprefer-vector-width=512")
                : List.of("-O3", "-ffast-math", "-march=native");
    }

    /** Compiles the program into the work folder, under the name of its source. */
    void compile() {
        List<String> command = new ArrayList<>(List.of("gcc"));
        command.addAll(options(System.getProperty("os.arch")));
        command.addAll(List.of(source().toString(), "-lm", "-o", fileName));
        Processes.run(Map.of(), command, false);
    }
}
