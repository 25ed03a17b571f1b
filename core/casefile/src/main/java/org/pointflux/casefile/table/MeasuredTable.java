package org.pointflux.casefile.table;

import java.util.List;
import java.util.Optional;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.casefile.expression.TimeSeries;
import org.pointflux.output.run.MeasuredSeries;

/** Reads a time series that a run is compared with, such as a gauge's record. */
public final class MeasuredTable {
    /** The keys of such a table. */
    public static final List<Option<?>> KEYS =
            List.of(TableFile.PATH, TableFile.COLUMN, TableFile.SCALE, TableFile.TIME_SCALE);

    private MeasuredTable() {}

    /**
     * Reads the measurements of a variable.
     *
     * @param settings the values of {@link #KEYS}
     * @param end the time at which the run ends
     */
    public static MeasuredSeries read(String variable, Settings settings, double end, TableWarnings warnings) {
        // A measurement need not cover the run, so of the usual warnings only those about the file itself are passed
        // on.
        TableWarnings own = new TableWarnings();
        if (!(TableFile.read(variable, settings, Optional.empty(), own) instanceof TimeSeries series)) {
            throw new InputException(
                    settings.get(TableFile.PATH) + " is no time series: that has a column time or t, and no places.");
        }
        own.report(Context.of(1, warnings::add));
        MeasuredSeries measured = new MeasuredSeries(variable, series.times(), series.values());
        if (measured.until(end).times().length == 0) {
            warnings.add(settings.get(TableFile.PATH).getFileName() + ": its times go from "
                    + Messages.number(series.start()) + " to " + Messages.number(series.end())
                    + ", and none lies within the run, from 0 to " + Messages.number(end)
                    + ". Count them from the start of the run.");
        }
        return measured;
    }
}
