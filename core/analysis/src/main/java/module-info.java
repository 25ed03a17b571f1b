import org.jspecify.annotations.NullMarked;

/** Norms, forces, probes and lines of a solution. */
@NullMarked
module org.pointflux.analysis {
    requires transitive org.pointflux.api;
    requires org.pointflux.geometry;

    exports org.pointflux.analysis;
}
