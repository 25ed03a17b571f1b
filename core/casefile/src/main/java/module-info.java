import org.jspecify.annotations.NullMarked;

/** The sections and expressions of a case file. */
@NullMarked
module org.pointflux.casefile {
    requires transitive org.pointflux.api;
}
