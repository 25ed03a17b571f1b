import org.jspecify.annotations.NullMarked;

/** Reads users' text files, however they were saved. */
@NullMarked
@SuppressWarnings("module") // The modules named below are compiled later.
module org.pointflux.input {
    requires transitive org.pointflux.api;
    requires de.siegmar.fastcsv;

    exports org.pointflux.input;
    exports org.pointflux.input.header to
            org.pointflux.geometry,
            org.pointflux.casefile;
    exports org.pointflux.input.path to
            org.pointflux.geometry,
            org.pointflux.casefile;
}
