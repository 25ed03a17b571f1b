package org.pointflux.mpi;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.pointflux.api.InputException;

/**
 * An MPI library that has been loaded, with the constants in which the two families differ.
 *
 * @param file where it came from
 */
record MpiLibrary(String file, long world, long doubles, long sum, long max, int anySource, long inPlace) {
    static final List<String> MPICH = List.of("libmpich.so.12", "libmpi.so.12");
    static final List<String> OPEN_MPI = List.of("libmpi.so.40");

    /**
     * Java handles some signals itself, such as those by which it stops threads, and dies if a library takes them. The
     * last keeps UCX from listing the messages that a failed job leaves unread.
     */
    private static final Map<String, String> SETTINGS = Map.of(
            "UCX_ERROR_SIGNALS",
            "",
            "UCX_DEBUG_SIGNO",
            "0",
            "OMPI_MCA_opal_signal",
            "",
            "IPATH_NO_BACKTRACE",
            "1",
            "HFI_NO_BACKTRACE",
            "1",
            "UCX_LOG_LEVEL",
            "error");

    /** Loads the first of some files that the system can find. */
    static MpiLibrary load(List<String> files) {
        com.sun.jna.Function setenv =
                NativeLibrary.getInstance(com.sun.jna.Platform.C_LIBRARY_NAME).getFunction("setenv");
        SETTINGS.forEach((name, value) -> setenv.invokeInt(new Object[] {name, value, value.isEmpty() ? 1 : 0}));
        com.sun.jna.FunctionMapper names = (library, method) ->
                method.getName().equals("end") ? "MPI_Finalize" : MpiFunctions.nameInC(method.getName());
        for (String file : files) {
            try {
                NativeLibrary library =
                        NativeLibrary.getInstance(file, Map.of(com.sun.jna.Library.OPTION_FUNCTION_MAPPER, names));
                MpiFunctions.bind(library);
                return describe(file, library);
            } catch (UnsatisfiedLinkError notThisOne) {
                // The next may be there.
            }
        }
        throw new InputException("--mpi needs MPICH or Open MPI, and could load none of " + String.join(", ", files)
                + ". Add the library's folder to LD_LIBRARY_PATH, or give its path in " + MpiJobProvider.CHOICE + ".");
    }

    private static MpiLibrary describe(String file, NativeLibrary library) {
        ToLongFunction<String> address =
                name -> Pointer.nativeValue(library.getGlobalVariableAddress("ompi_mpi_" + name));
        try {
            return new MpiLibrary(
                    file,
                    address.applyAsLong("comm_world"),
                    address.applyAsLong("double"),
                    address.applyAsLong("op_sum"),
                    address.applyAsLong("op_max"),
                    -1,
                    1);
        } catch (UnsatisfiedLinkError notOpenMpi) {
            // These are fixed by the binary interface that MPICH shares with Intel MPI, MVAPICH and Cray's.
            return new MpiLibrary(file, 0x44000000, 0x4c00080b, 0x58000003, 0x58000001, -2, -1);
        }
    }
}
