import org.jspecify.annotations.NullMarked;

/** Studies that compare runs, and the paper's tables. */
@NullMarked
module org.pointflux.study {
    requires transitive org.pointflux.api;
}
