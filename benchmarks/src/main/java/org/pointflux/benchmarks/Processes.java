package org.pointflux.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts the programs that are compared, in the benchmark's work folder. */
final class Processes {
    static final Path ROOT = Path.of(System.getProperty("pointflux.root", "."));
    static final Path WORK = ROOT.resolve("benchmarks/target/work");
    static final boolean IS_LINUX = System.getProperty("os.name").equals("Linux");

    /**
     * A program that has ended: what it printed, its wall-clock time, the processor time of all its threads, and the peak
     * resident memory of each of its processes.
     */
    record Result(String output, double seconds, double processorSeconds, List<Long> peakBytes) {
        double largestPeak() {
            return Collections.max(peakBytes);
        }
    }

    private Processes() {}

    static Result run(Map<String, String> environment, Object... command) {
        return run(environment, Stream.of(command).map(Object::toString).toList(), false);
    }

    /** Runs a program, which must succeed. Memory is read from Linux's /proc, a hundred times a second. */
    static Result run(Map<String, String> environment, List<String> command, boolean watchMemory) {
        Path log = WORK.resolve("output.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(WORK.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        try {
            double spentBefore = childrenSeconds();
            long start = System.nanoTime();
            Process process = builder.start();
            Map<Long, Long> peaks = new HashMap<>();
            while (!process.waitFor(watchMemory ? 10 : Long.MAX_VALUE, TimeUnit.MILLISECONDS)) {
                Stream.concat(Stream.of(process.toHandle()), process.descendants())
                        .forEach(each -> peaks.merge(each.pid(), peakBytes(each.pid()), Math::max));
            }
            double seconds = 1e-9 * (System.nanoTime() - start);
            String output = Files.readString(log);
            if (process.exitValue() != 0) {
                throw new IOException(String.join(" ", command) + " failed:\n" + output);
            }
            return new Result(output, seconds, childrenSeconds() - spentBefore, List.copyOf(peaks.values()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Looks for a program on the PATH. */
    static Optional<Path> find(String name) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(java.io.File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
    }

    static String read(String name) {
        try {
            return Files.readString(WORK.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void write(String name, CharSequence text) {
        try {
            Files.writeString(WORK.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The processor time of the programs that have ended, from Linux's cutime and cstime; elsewhere NaN. */
    private static double childrenSeconds() {
        if (!IS_LINUX) {
            return Double.NaN;
        }
        String status = read("/proc/self/stat");
        String[] fromThird = status.substring(status.lastIndexOf(')') + 2).split(" ", -1);
        return 0.01 * (Long.parseLong(fromThird[13]) + Long.parseLong(fromThird[14]));
    }

    private static long peakBytes(long pid) {
        try (Stream<String> lines = Files.lines(Path.of("/proc/" + pid + "/status"))) {
            return 1024
                    * lines.filter(line -> line.startsWith("VmHWM"))
                            .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                            .sum();
        } catch (IOException | UncheckedIOException alreadyEnded) {
            return 0;
        }
    }
}
