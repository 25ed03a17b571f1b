package org.pointflux.testkit;

import java.util.List;
import org.pointflux.api.Catalog;
import org.pointflux.api.physics.Limiter;

/** The contract of a {@link Limiter}: the {@link LimiterChecks}, as JUnit tests. */
public abstract class LimiterContract extends Contract<Limiter.Provider> {
    /** For subclasses. */
    protected LimiterContract() {}

    @Override
    final List<Check> claims() {
        return LimiterChecks.of(provider(), options(), Catalog.load());
    }
}
