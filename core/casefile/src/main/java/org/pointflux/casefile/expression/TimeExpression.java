package org.pointflux.casefile.expression;

import java.util.Optional;
import org.pointflux.api.Field;

/** A compiled expression that uses t. */
public final class TimeExpression implements Field {
    private final Term term;
    private final Field field;
    private final boolean varies;

    TimeExpression(Term term) {
        this.term = term;
        this.field = term.field();
        this.varies = term.variesInTime();
    }

    @Override
    public double at(double[] position, double time) {
        // A comparison would swallow a time of NaN, by which a caller tests a field that wraps this one.
        if (Double.isNaN(time)) {
            return varies ? time : field.at(position, 0);
        }
        return field.at(position, time);
    }

    @Override
    public boolean dependsOnTime() {
        return varies;
    }

    /**
     * The timeline of the terms that depend on t alone. There is none if they are linear, since any step resolves that.
     */
    public Optional<Timeline> everywhere() {
        return IntervalScan.needsWatching(term, false) ? Optional.of(new Timeline(term, null)) : Optional.empty();
    }

    /** Whether it has parts that switch or change at other times in other places, as a travelling wave does. */
    public boolean travels() {
        return IntervalScan.needsWatching(term, true);
    }

    /** The timeline, at one place, of the terms that mix time and place. */
    public Timeline at(double[] position) {
        return new Timeline(term, position);
    }
}
