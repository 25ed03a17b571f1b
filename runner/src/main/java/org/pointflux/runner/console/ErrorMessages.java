package org.pointflux.runner.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.SimulationException;
import org.pointflux.runner.plugins.PluginFaults;

/** Turns an exception into one message for the user. */
public final class ErrorMessages {
    private ErrorMessages() {}

    public static String describe(Throwable fault) {
        if (fault instanceof InputException || fault instanceof SimulationException) {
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
        return PluginFaults.culprit(fault)
                        .map(jar -> "The plugin " + jar + " failed: " + PluginFaults.describe(fault))
                        .orElse("Unexpected fault: " + fault + ".")
                + " Run again with --debug to see where.";
    }
}
