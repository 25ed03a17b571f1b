package org.pointflux.mpi;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the MPI library that belongs to the launcher, since another may not be able to talk to it. */
final class LibrarySearch {
    static final String CHOICE = "POINTFLUX_MPI_LIBRARY";
    static final List<String> MPICH = List.of("libmpich.so.12", "libmpi.so.12");
    static final List<String> OPEN_MPI = List.of("libmpi.so.40");

    /** The launchers of both families, and the helpers that they start on each machine. */
    private static final Pattern LAUNCHER =
            Pattern.compile("mpiexec.*|mpirun.*|hydra_.*proxy|orterun|orted|prte|prterun|prted");

    /** Where an installation keeps its library, from the folder above bin. The last two are Intel's and Debian's. */
    private static final List<String> FOLDERS = List.of(
            "lib64",
            "lib",
            "lib/release",
            "lib/" + System.getProperty("os.arch").replace("amd64", "x86_64") + "-linux-gnu");

    private LibrarySearch() {}

    /** The programs of the processes that started this one, the nearest first, with symbolic links resolved. */
    static List<Path> ancestors() {
        return Stream.iterate(
                        ProcessHandle.current().parent(),
                        Optional::isPresent,
                        child -> child.flatMap(ProcessHandle::parent))
                .flatMap(process -> process.flatMap(handle -> handle.info().command()).stream())
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    /**
     * The files to try, in order. A name without a folder is for the system to find.
     *
     * @param openMpi whether the launcher is of Open MPI's family, and not of MPICH's
     */
    static List<String> files(Map<String, String> environment, List<Path> ancestors, boolean openMpi) {
        String chosen = environment.getOrDefault(CHOICE, "");
        if (!chosen.isEmpty()) {
            return List.of(chosen);
        }
        List<String> family = openMpi ? OPEN_MPI : MPICH;
        List<File> installation = ancestors.stream()
                .filter(program ->
                        LAUNCHER.matcher(String.valueOf(program.getFileName())).matches())
                .limit(1)
                .flatMap(program -> FOLDERS.stream().map(program.resolveSibling("")::resolveSibling))
                .map(Path::toFile)
                .toList();
        List<String> own = existing(installation, family);
        if (own.isEmpty()) {
            // The library of another version or vendor has this name too. Loading it shows whether it can be used.
            own = existing(installation, List.of("libmpi.so"));
        }
        if (!own.isEmpty()) {
            return own;
        }
        // The system would take its own libmpich before a libmpi on this path, so the path is searched first.
        List<File> path = Stream.of(
                        environment.getOrDefault("LD_LIBRARY_PATH", "").split(":", -1))
                .filter(folder -> !folder.isEmpty())
                .map(File::new)
                .toList();
        return Stream.of(existing(path, family), family, openMpi ? MPICH : OPEN_MPI)
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> existing(List<File> folders, List<String> names) {
        return folders.stream()
                .flatMap(folder -> names.stream().map(name -> new File(folder, name)))
                .filter(File::isFile)
                .map(File::getAbsolutePath)
                .toList();
    }
}
