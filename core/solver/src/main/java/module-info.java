import org.jspecify.annotations.NullMarked;

/** The residual of a conservation law, and the marchers that advance it. */
@NullMarked
@SuppressWarnings("module") // The modules named below are compiled later.
module org.pointflux.solver {
    requires transitive org.pointflux.api;
    requires org.pointflux.geometry;
    requires org.pointflux.kernel;
    requires org.pointflux.linear;

    exports org.pointflux.solver;
    exports org.pointflux.solver.cells to
            org.pointflux.casefile;
    exports org.pointflux.solver.parallel to
            org.pointflux.casefile;
    exports org.pointflux.solver.problem to
            org.pointflux.casefile;

    // The kernel compiler reads the final fields of the loops in these.
    opens org.pointflux.solver.diffusion to
            org.pointflux.kernel;
    opens org.pointflux.solver.implicit to
            org.pointflux.kernel;
    opens org.pointflux.solver.kernel to
            org.pointflux.kernel;
    opens org.pointflux.solver.layout to
            org.pointflux.kernel;
    opens org.pointflux.solver.march to
            org.pointflux.kernel;
    opens org.pointflux.solver.problem to
            org.pointflux.kernel;
    opens org.pointflux.solver.quantity to
            org.pointflux.kernel;
    opens org.pointflux.solver.reconstruction to
            org.pointflux.kernel;
    opens org.pointflux.solver.residual to
            org.pointflux.kernel;
}
