package org.pointflux.runner.casefile;

import org.jspecify.annotations.Nullable;

/** Bad input whose message already begins with its place, such as a file and line. */
public final class CaseException extends RuntimeException {
    private static final long serialVersionUID = 1;

    CaseException(String origin, String message, @Nullable Throwable cause) {
        super(origin + ": " + message, cause);
    }
}
