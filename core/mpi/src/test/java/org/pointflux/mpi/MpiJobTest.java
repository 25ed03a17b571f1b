package org.pointflux.mpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.InputException;
import org.pointflux.api.run.Job;
import org.pointflux.api.space.Ranks;

/** A process that no launcher has started is a job of one rank. MPI can be started only once in a process. */
class MpiJobTest {
    @ParameterizedTest
    @CsvSource({"commSize, MPI_Comm_size", "initThread, MPI_Init_thread", "iallreduce, MPI_Iallreduce"})
    void methodsHaveTheNamesOfTheStandard(String method, String name) {
        assertThat(MpiFunctions.nameInC(method)).isEqualTo(name);
    }

    @Test
    void aMissingLibraryIsNamedWithTheRemedy() {
        assumeTrue(com.sun.jna.Platform.isLinux(), "MPI is supported on Linux only");
        assertThatThrownBy(() -> MpiLibrary.load(List.of("libnone.so.1")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("libnone.so.1: cannot open shared object file", "LD_LIBRARY_PATH");
    }

    @Test
    void aLibraryWithAnUnknownAbiIsRefusedThoughAKnownOneFollows() {
        assumeTrue(com.sun.jna.Platform.isLinux(), "MPI is supported on Linux only");
        assertThatThrownBy(() -> MpiLibrary.load(List.of("libm.so.6", "libmpich.so.12")))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("libm.so.6 has an unknown binary interface");
    }

    @Test
    void oneRankGetsItsOwnValuesBackThroughTheLibrary() {
        assumeTrue(hasMpich(), "Debian's mpich is needed");
        // The transports are limited to shared memory, so that the library opens no network device.
        com.sun.jna.NativeLibrary.getInstance("c").getFunction("setenv").invokeInt(new Object[] {"UCX_TLS", "sm,self", 1
        });
        try (Job job = new MpiJob(MpiLibrary.load(LibrarySearch.MPICH))) {
            Ranks ranks = job.ranks();
            assertThat(List.of(ranks.rank(), ranks.size())).containsExactly(0, 1);
            double[] longerThanOneMessage =
                    new SplittableRandom(1).doubles(70_000).toArray();
            double[] reduced = longerThanOneMessage.clone();
            ranks.sum(reduced);
            ranks.max(reduced);
            ranks.barrier();
            assertThat(reduced).isEqualTo(longerThanOneMessage);
            assertThat(ranks.gather(List.of("", "\u00e9\n"))).containsExactly("", "\u00e9\n");
            try (Ranks.Transfer transfer = ranks.transfer(new int[] {1}, new int[] {1})) {
                for (int round = 0; round < 3; round++) {
                    transfer.outgoing().put(0, round);
                    transfer.start();
                    transfer.finish();
                    assertThat(transfer.incoming().get(0)).isEqualTo(round);
                }
            }
            assertThat(job.agree(new Job.Ending(0, ""))).isEqualTo(new Job.Ending(0, ""));
        }
    }

    private static boolean hasMpich() {
        return Files.exists(Path.of("/usr/bin/mpiexec.mpich"));
    }
}
