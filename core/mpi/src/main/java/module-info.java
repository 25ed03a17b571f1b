import org.jspecify.annotations.NullMarked;
import org.pointflux.api.run.Job;

/** Jobs over MPICH or Open MPI. No native code is loaded until one is joined. */
@NullMarked
module org.pointflux.mpi {
    requires org.pointflux.api;
    requires com.sun.jna;

    provides Job.Provider with
            org.pointflux.mpi.MpiJobProvider;
}
