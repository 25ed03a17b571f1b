package org.pointflux.mpi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class LibrarySearchTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        "hydra_pmi_proxy, lib/libmpi.so.12, false",
        "hydra_pmi_proxy, lib/release/libmpi.so.12, false",
        "mpiexec.gforker, lib64/libmpich.so.12, false",
        "prte, lib/libmpi.so.40, true",
        "orted, lib/libmpi.so, true"
    })
    void theLaunchersOwnLibraryIsTheOnlyOneTried(String launcher, String library, boolean openMpi) throws IOException {
        String own = file("mpi/" + library);
        file("other/lib/libmpich.so.12");
        file("other/lib/libmpi.so.40");
        List<Path> ancestors = List.of(
                root.resolve("other/bin/bash"), root.resolve("mpi/bin/" + launcher), root.resolve("other/bin/mpirun"));
        assertThat(LibrarySearch.files(Map.of("LD_LIBRARY_PATH", root + "/other/lib"), ancestors, openMpi))
                .containsExactly(own);
    }

    @Test
    void whereBothFamiliesShareAFolderTheLaunchersIsTaken() throws IOException {
        String mpich = file("lib/libmpich.so.12");
        String openMpi = file("lib/libmpi.so.40");
        file("lib/libmpi.so");
        List<Path> launcher = List.of(root.resolve("bin/mpiexec"));
        assertThat(LibrarySearch.files(Map.of(), launcher, false)).containsExactly(mpich);
        assertThat(LibrarySearch.files(Map.of(), launcher, true)).containsExactly(openMpi);
    }

    @Test
    void underSlurmALibraryOnThePathComesBeforeTheSystemsWhateverItsName() throws IOException {
        String loaded = file("module/libmpi.so.12");
        assertThat(LibrarySearch.files(
                        Map.of("LD_LIBRARY_PATH", ":" + root + "/none:" + root + "/module", LibrarySearch.CHOICE, ""),
                        List.of(root.resolve("sbin/slurmstepd")),
                        false))
                .containsExactly(loaded, "libmpich.so.12", "libmpi.so.12", "libmpi.so.40");
    }

    @Test
    void theUsersChoiceComesBeforeTheLaunchers() throws IOException {
        file("lib/libmpi.so.12");
        assertThat(LibrarySearch.files(
                        Map.of(LibrarySearch.CHOICE, "mine.so"), List.of(root.resolve("bin/mpiexec")), false))
                .containsExactly("mine.so");
    }

    private String file(String name) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.createFile(root.resolve(name)).toString();
    }
}
