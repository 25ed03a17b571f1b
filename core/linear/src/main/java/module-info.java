import org.jspecify.annotations.NullMarked;

/** Sparse matrices, multigrid and Krylov methods. */
@NullMarked
module org.pointflux.linear {
    requires transitive org.pointflux.api;

    exports org.pointflux.linear;
}
