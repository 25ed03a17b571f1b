package org.pointflux.mpi;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.util.Locale;

/**
 * The functions of the C library, by the names that {@link #bind} maps. Addresses and handles are all passed as 64-bit
 * numbers: MPICH's handles have 32 bits, but every 64-bit Linux passes both alike. An error in one ends the whole job.
 */
final class MpiFunctions {
    private MpiFunctions() {}

    static void bind(NativeLibrary library) {
        Native.register(MpiFunctions.class, library);
    }

    /** Turns {@code commSize} into {@code MPI_Comm_size}. */
    static String nameInC(String method) {
        return "MPI_" + Character.toUpperCase(method.charAt(0))
                + method.substring(1).replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    }

    static native int initThread(long argc, long argv, int required, long provided);

    static native int commRank(long communicator, long rank);

    static native int commSize(long communicator, long size);

    static native int commDup(long communicator, long copy);

    static native int isend(long buffer, int count, long type, int target, int tag, long communicator, long request);

    static native int irecv(long buffer, int count, long type, int source, int tag, long communicator, long request);

    static native int iallreduce(
            long from, long to, int count, long type, long operation, long communicator, long request);

    static native int iprobe(int source, int tag, long communicator, long flag, long status);

    static native int test(long request, long flag, long status);

    /** Its name in C is {@code MPI_Finalize}. */
    static native int end();
}
