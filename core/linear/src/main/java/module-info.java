import org.jspecify.annotations.NullMarked;

/** Sparse matrices, multigrid and Krylov methods. */
@NullMarked
@SuppressWarnings("module") // The solver is compiled later.
module org.pointflux.linear {
    requires transitive org.pointflux.api;

    exports org.pointflux.linear;
    exports org.pointflux.linear.block to
            org.pointflux.solver;
}
