import org.jspecify.annotations.NullMarked;

/** Reads users' text files, however they were saved. */
@NullMarked
module org.pointflux.input {
    requires transitive org.pointflux.api;
    requires de.siegmar.fastcsv;
    requires guessencoding;

    exports org.pointflux.input;
}
