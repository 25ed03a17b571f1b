package org.pointflux.casefile.expression;

import org.pointflux.api.Field;

/** What a table in the case file stands for. Its expressions are compiled in the {@link Scope} that uses it. */
public sealed interface Value {
    /** A constant, a time series, or a function of place such as a survey. */
    record Given(Field field) implements Value {}

    /** An expression. */
    record Written(Scope.Definition text) implements Value {}

    /** One value where a function of place is not 0, and another elsewhere. */
    record Piecewise(Field region, Value inside, Value outside) implements Value {}
}
