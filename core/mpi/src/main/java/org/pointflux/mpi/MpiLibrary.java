package org.pointflux.mpi;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.ArrayList;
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

    /** Loads the first of some files that can be loaded, and refuses it if its binary interface (ABI) is unknown. */
    static MpiLibrary load(List<String> files) {
        com.sun.jna.Function setenv =
                NativeLibrary.getInstance(com.sun.jna.Platform.C_LIBRARY_NAME).getFunction("setenv");
        SETTINGS.forEach((name, value) -> setenv.invokeInt(new Object[] {name, value, value.isEmpty() ? 1 : 0}));
        com.sun.jna.FunctionMapper names = (library, method) ->
                method.getName().equals("end") ? "MPI_Finalize" : MpiFunctions.nameInC(method.getName());
        List<String> reasons = new ArrayList<>();
        for (String file : files) {
            try {
                NativeLibrary library =
                        NativeLibrary.getInstance(file, Map.of(com.sun.jna.Library.OPTION_FUNCTION_MAPPER, names));
                MpiLibrary known = describe(file, library);
                MpiFunctions.bind(library);
                return known;
            } catch (UnsatisfiedLinkError e) {
                // JNA puts the system's own reason on the line after its heading.
                reasons.add(String.valueOf(e.getMessage()).lines().limit(2).reduce("", (first, second) -> second));
            }
        }
        throw new InputException("--mpi needs MPICH or Open MPI, and could load none of " + String.join(", ", files)
                + " (" + reasons.get(0) + "). Add the library's folder to LD_LIBRARY_PATH, or give its path in "
                + LibrarySearch.CHOICE + ".");
    }

    /** Tells the ABI by symbols that its mpi.h makes programs refer to, so that none of the library's code is run. */
    private static MpiLibrary describe(String file, NativeLibrary library) {
        if (exports(library, "ompi_mpi_comm_world")) {
            ToLongFunction<String> address =
                    name -> Pointer.nativeValue(library.getGlobalVariableAddress("ompi_mpi_" + name));
            return new MpiLibrary(
                    file,
                    address.applyAsLong("comm_world"),
                    address.applyAsLong("double"),
                    address.applyAsLong("op_sum"),
                    address.applyAsLong("op_max"),
                    -1,
                    1);
        }
        if (exports(library, "MPIR_Dup_fn")) {
            // These are fixed by the binary interface that MPICH shares with Intel MPI, MVAPICH and Cray's.
            return new MpiLibrary(file, 0x44000000, 0x4c00080b, 0x58000003, 0x58000001, -2, -1);
        }
        throw new InputException(file + " has an unknown binary interface (ABI). --mpi needs that of Open MPI, or that"
                + " of MPICH, which Intel MPI, MVAPICH and Cray's share. Use the mpiexec of one of those, or give its"
                + " library's path in " + LibrarySearch.CHOICE + ".");
    }

    private static boolean exports(NativeLibrary library, String symbol) {
        try {
            library.getGlobalVariableAddress(symbol);
            return true;
        } catch (UnsatisfiedLinkError absent) {
            return false;
        }
    }
}
