import org.jspecify.annotations.NullMarked;

/** Times the shipped program beside its peers. */
@NullMarked
module org.pointflux.benchmarks {
    requires static org.jspecify;
    requires com.google.gson;
}
