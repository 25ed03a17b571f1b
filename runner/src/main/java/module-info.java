import org.jspecify.annotations.NullMarked;

/** The command line and the case file. It exports nothing. */
@NullMarked
module org.pointflux.runner {
    requires com.google.common;
    requires com.google.gson;
    requires commons.math3;
    requires org.pointflux.geometry;
    requires com.google.guice;
    requires info.picocli;
    requires jakarta.inject;
    requires org.pointflux.api;
    requires org.pointflux.input;
    requires org.pointflux.output;
    requires org.pointflux.solver;
    requires org.pointflux.testkit;
    requires org.tomlj;

    uses org.pointflux.api.run.Job.Provider;

    opens org.pointflux.runner to
            info.picocli;
    opens org.pointflux.runner.setup to
            com.google.guice;
}
