package org.pointflux.casefile.table;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.pointflux.api.Context;
import org.pointflux.api.Messages;
import org.pointflux.casefile.expression.TimeSeries;

/** Keeps what is to be said about a case's tables, which are read before there is a context to say it in. */
public final class TableWarnings {
    private final Set<String> pending = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> said = new LinkedHashSet<>();
    private final Map<String, TimeSeries> series = new LinkedHashMap<>();

    /** Keeps a warning, which is given once however often it is added. */
    public void add(String warning) {
        pending.add(warning);
    }

    void note(String note) {
        notes.add(note);
    }

    void add(String file, TimeSeries read) {
        series.put(file, read);
    }

    /** Passes on the warnings that have not been given yet. */
    public void report(Context context) {
        notes.stream().filter(said::add).forEach(context::note);
        pending.stream().filter(said::add).forEach(context::warn);
    }

    /** As {@link #report(Context)}, with a warning for each time series that does not cover a run up to a time. */
    public void report(Context context, double end) {
        series.forEach((file, read) -> {
            if (read.start() > 0 || read.end() < end) {
                add(file + ": its times go from " + Messages.number(read.start()) + " to "
                        + Messages.number(read.end()) + ", and the run from 0 to " + Messages.number(end)
                        + ". Beyond its rows, the first or last value holds.");
            }
        });
        report(context);
    }
}
