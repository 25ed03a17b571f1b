package org.pointflux.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user's input cannot be used. The message says what is wrong, where, and what would be right. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The option at fault, if there is one. */
    private final @Nullable String key;

    private InputException(@Nullable String key, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.key = key;
    }

    /**
     * Reports a fault that lies with no single option.
     *
     * @param message the text for the user
     */
    public InputException(String message) {
        this(null, message, null);
    }

    /**
     * Reports a fault that another exception revealed.
     *
     * @param message the text for the user
     * @param cause the exception, which is shown with {@code --debug}
     */
    public InputException(String message, Throwable cause) {
        this(null, message, cause);
    }

    /**
     * Reports a fault in one option, so that its line in the case file can be named.
     *
     * @param key the option's name
     * @param message the text for the user
     * @return the exception, to be thrown
     */
    public static InputException at(String key, String message) {
        return new InputException(key, message, null);
    }

    /** {@return the name of the option at fault, if there is one} */
    public Optional<String> key() {
        return Optional.ofNullable(key);
    }
}
