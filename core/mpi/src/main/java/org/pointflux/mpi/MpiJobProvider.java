package org.pointflux.mpi;

import java.util.Optional;
import java.util.stream.Stream;
import org.pointflux.api.InputException;
import org.pointflux.api.run.Job;

/** Joins the job that a launcher has started, with the library that suits it. */
public final class MpiJobProvider implements Job.Provider {
    @Override
    public Job join() {
        if (!com.sun.jna.Platform.isLinux() || !com.sun.jna.Platform.is64Bit()) {
            throw new InputException("--mpi works on 64-bit Linux only.");
        }
        boolean openMpi = number("OMPI_COMM_WORLD_SIZE").isPresent()
                || (number("PMIX_RANK").isPresent() && number("PMI_SIZE").isEmpty());
        MpiLibrary library = MpiLibrary.load(LibrarySearch.files(System.getenv(), LibrarySearch.ancestors(), openMpi));
        MpiJob job = new MpiJob(library);
        int started = number("OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS")
                .orElse(1);
        if (job.ranks().size() == 1 && started > 1) {
            job.close();
            throw new InputException("The launcher started " + started + " processes, but with " + library.file()
                    + " each sees a world of one. Use that library's own mpiexec, or name the launcher's library in "
                    + LibrarySearch.CHOICE + ".");
        }
        return job;
    }

    @Override
    public int announcedRank() {
        return number("OMPI_COMM_WORLD_RANK", "PMI_RANK", "PMIX_RANK", "SLURM_PROCID")
                .orElse(0);
    }

    /** Slurm's srun gives each process cores of its own, and says nothing here. */
    @Override
    public int neighbours() {
        return Math.max(
                1, number("OMPI_COMM_WORLD_LOCAL_SIZE", "MPI_LOCALNRANKS").orElse(1));
    }

    /** The first of some environment variables that holds a number. */
    private static Optional<Integer> number(String... names) {
        return Stream.of(names)
                .map(System::getenv)
                .filter(value -> value != null && value.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .findFirst();
    }
}
