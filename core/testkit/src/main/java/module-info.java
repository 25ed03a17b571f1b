import org.jspecify.annotations.NullMarked;

/** The checks that every built-in component passes, for authors of their own. */
@NullMarked
module org.pointflux.testkit {
    requires transitive org.pointflux.api;
    requires commons.math3;
    requires org.pointflux.solver;
    requires static org.junit.jupiter.api;

    exports org.pointflux.testkit;
}
