import org.jspecify.annotations.NullMarked;

/** The command line, and one package through which a Java program runs case files. */
@NullMarked
module org.pointflux.runner {
    requires transitive org.pointflux.api;
    requires transitive org.pointflux.analysis;
    requires org.pointflux.casefile;
    requires org.pointflux.output;
    requires org.pointflux.solver;
    requires org.pointflux.study;
    requires org.pointflux.testkit;
    requires com.google.common;
    requires com.google.guice;
    requires info.picocli;
    requires jakarta.inject;
    requires org.objectweb.asm;

    exports org.pointflux.runner.library;

    uses org.pointflux.api.run.Job.Provider;

    opens org.pointflux.runner to
            info.picocli;
    opens org.pointflux.runner.wiring to
            com.google.guice;
}
