package org.pointflux.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user's input cannot be used. The message says what is wrong, where, and what would be right. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The option at fault, if there is one. */
    private final @Nullable String key;

    /** The place that the message begins with, if it has one. */
    private final @Nullable String origin;

    private InputException(@Nullable String key, @Nullable String origin, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.key = key;
        this.origin = origin;
    }

    /**
     * Reports a fault that lies with no single option.
     *
     * @param message the text for the user
     */
    public InputException(String message) {
        this(null, null, message, null);
    }

    /**
     * Reports a fault that another exception revealed.
     *
     * @param message the text for the user
     * @param cause the exception, which is shown with {@code --debug}
     */
    public InputException(String message, Throwable cause) {
        this(null, null, message, cause);
    }

    /**
     * Reports a fault in one option, so that its line in the case file can be named.
     *
     * @param key the option's name
     * @param message the text for the user
     * @return the exception, to be thrown
     */
    public static InputException at(String key, String message) {
        return new InputException(key, null, message, null);
    }

    /**
     * Reports a fault whose place in a case is known. The case reader adds no further place to it.
     *
     * @param origin the place, such as {@code wing.toml:14} or {@code --set flux.type}
     * @param message the text for the user, which will follow the place
     * @param cause the exception that revealed the fault, or null
     * @return the exception, to be thrown
     */
    public static InputException located(String origin, String message, @Nullable Throwable cause) {
        return new InputException(null, origin, origin + ": " + message, cause);
    }

    /** {@return the place in a case that the message begins with, such as a file and line, if it is known} */
    public Optional<String> origin() {
        return Optional.ofNullable(origin);
    }

    /** {@return the name of the option at fault, if there is one} */
    public Optional<String> key() {
        return Optional.ofNullable(key);
    }
}
