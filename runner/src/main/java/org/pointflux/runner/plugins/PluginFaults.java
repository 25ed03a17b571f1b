package org.pointflux.runner.plugins;

import java.lang.module.FindException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pointflux.runner.resources.Resources;

/** Traces an exception to the plugin that caused it. */
public final class PluginFaults {
    private PluginFaults() {}

    /** Whether a line of a stack trace lies in a plugin. */
    private static boolean isInPlugin(StackTraceElement frame) {
        return String.valueOf(frame.getClassLoaderName()).startsWith(PluginLoader.PREFIX);
    }

    /** The jar of the plugin whose code a fault passed through, if there is one. */
    public static Optional<String> culprit(Throwable fault) {
        return Stream.of(fault.getStackTrace())
                .filter(PluginFaults::isInPlugin)
                .findFirst()
                .map(frame -> String.valueOf(frame.getClassLoaderName()).substring(PluginLoader.PREFIX.length()));
    }

    /** What went wrong in a plugin's code, and the likely reason if that is how it was built. */
    public static String describe(Throwable fault) {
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
                        .filter(PluginFaults::isInPlugin)
                        .findFirst()
                        .map(frame -> ", at " + frame.getFileName() + ":" + frame.getLineNumber())
                        .orElse("")
                + ".";
    }
}
