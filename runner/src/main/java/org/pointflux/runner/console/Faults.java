package org.pointflux.runner.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.FindException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.stream.Stream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.SimulationException;
import org.pointflux.runner.casefile.CaseException;
import org.pointflux.runner.files.Resources;
import org.pointflux.runner.plugins.Plugins;

/** Turns an exception into one message for the user. */
public final class Faults {
    private Faults() {}

    public static boolean isBadInput(Throwable fault) {
        return fault instanceof InputException || fault instanceof CaseException;
    }

    public static String describe(Throwable fault) {
        if (isBadInput(fault) || fault instanceof SimulationException) {
            return String.valueOf(fault.getMessage());
        }
        if (fault instanceof UncheckedIOException && fault.getCause() != null) {
            return describe(fault.getCause());
        }
        if (fault instanceof IOException) {
            return fault.getMessage()
                    + (fault instanceof FileSystemException
                            ? " (" + fault.getClass().getSimpleName() + ")"
                            : "");
        }
        if (fault instanceof OutOfMemoryError) {
            return "The " + Messages.number(Runtime.getRuntime().maxMemory() / 1e9, 3)
                    + " GB that Java may use are not enough. Use fewer points, or set POINTFLUX_OPTS=-Xmx to a larger size.";
        }
        return Plugins.culprit(fault)
                        .map(jar -> "The plugin " + jar + " failed: " + inPlugin(fault))
                        .orElse("Unexpected fault: " + fault + ".")
                + " Run again with --debug to see where.";
    }

    /** What went wrong in a plugin's code, and the likely reason if that is how it was built. */
    public static String inPlugin(Throwable fault) {
        List<Throwable> chain = com.google.common.base.Throwables.getCausalChain(fault);
        Throwable cause = chain.get(chain.size() - 1);
        String message = String.valueOf(cause.getMessage());
        if (cause instanceof UnsupportedClassVersionError) {
            return "it was compiled for a newer Java than this "
                    + Runtime.version().feature() + ". Build it with --release 17.";
        }
        if ((cause instanceof LinkageError || cause instanceof ClassNotFoundException)
                && message.matches("(?s).*org.pointflux.api.*")) {
            return "it was built for a newer API than that of " + Resources.version() + " (" + cause
                    + "). Upgrade pointflux, or build the jar against this version.";
        }
        if (cause instanceof ClassNotFoundException || cause instanceof FindException) {
            return "it needs a library that is missing (" + message + "). Put that library's jar beside it.";
        }
        return cause
                + Stream.of(cause.getStackTrace())
                        .filter(frame -> Plugins.isPlugin(frame))
                        .findFirst()
                        .map(frame -> ", at " + frame.getFileName() + ":" + frame.getLineNumber())
                        .orElse("")
                + ".";
    }
}
