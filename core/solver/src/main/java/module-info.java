import org.jspecify.annotations.NullMarked;

/** The residual of a conservation law, and the marchers that advance it. */
@NullMarked
@SuppressWarnings("module") // The modules named below are compiled later.
module org.pointflux.solver {
    requires transitive org.pointflux.api;
    requires org.pointflux.geometry;
    requires jdk.incubator.vector;
    requires jdk.management;

    exports org.pointflux.solver;
    exports org.pointflux.solver.parallel to
            org.pointflux.casefile;
}
