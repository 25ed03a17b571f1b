import org.jspecify.annotations.NullMarked;

/** The edge loop and the time loop. */
@NullMarked
module org.pointflux.solver {
    requires transitive org.pointflux.api;
    requires jdk.incubator.vector;
    requires jdk.management;

    exports org.pointflux.solver;
}
