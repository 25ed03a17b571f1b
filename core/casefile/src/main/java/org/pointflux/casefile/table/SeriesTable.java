package org.pointflux.casefile.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.casefile.expression.TimeSeries;
import org.pointflux.input.Numbers;
import org.pointflux.input.header.Axes;
import org.pointflux.input.header.Heading;

/** Reads a table of times and values, such as a tide or a hydrograph. */
final class SeriesTable {
    /** The seconds in each unit of time, by a pattern for its names. */
    private static final Map<String, Double> UNITS =
            Map.of("ms", 1e-3, "min(ute)?s?", 60.0, "h|hrs?|hours?", 3600.0, "d|days?", 86_400.0);

    private SeriesTable() {}

    static TimeSeries read(TableFile file, int timeColumn, TableWarnings warnings) {
        Heading heading = file.headings.get(timeColumn);
        String first = file.table.text(0, timeColumn);
        if (!Numbers.isNumber(first) && first.matches("\\d+[-/:.]\\d.*")) {
            throw new InputException(file.table.place(0) + ": " + heading
                    + " holds dates or clock times. Give a column time, with the seconds since the start of the run.");
        }
        double scale = file.settings.find(TableFile.TIME_SCALE).orElseGet(() -> requireSeconds(file, heading));
        double[] times = file.numbers(timeColumn);
        List<Integer> taken = new ArrayList<>(List.of(timeColumn));
        if (file.table.width() > 2) {
            Axes.of(file.headings)
                    .ifPresent(axes -> axes.columns().stream().limit(2).forEach(taken::add));
        }
        double[] values = file.values(taken);
        int last = times.length - 1;
        boolean newestFirst = times[last] < times[0];
        for (int row = 1; row <= last; row++) {
            boolean backward = newestFirst ? times[row] > times[row - 1] : times[row] < times[row - 1];
            if (backward || (row > 1 && times[row] == times[row - 2])) {
                throw new InputException(file.table.place(row) + ": the time " + Messages.number(times[row])
                        + " follows " + Messages.number(times[row - 1])
                        + ". Sort the rows by time; two may share one, for a jump.");
            }
        }
        int[] order = IntStream.rangeClosed(0, last)
                .map(row -> newestFirst ? last - row : row)
                .toArray();
        TimeSeries series = new TimeSeries(
                IntStream.of(order).mapToDouble(row -> scale * times[row]).toArray(),
                IntStream.of(order).mapToDouble(row -> values[row]).toArray());
        warnings.add(String.valueOf(file.path.getFileName()), series);
        return series;
    }

    /** A case has no units of its own, so only its user can say what times in hours are to become. */
    private static double requireSeconds(TableFile file, Heading heading) {
        String unit = heading.unit().isEmpty() ? Heading.name(heading.text()) : heading.unit();
        Optional<Double> seconds = UNITS.entrySet().stream()
                .filter(entry -> unit.matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
        if (seconds.isPresent()) {
            throw new InputException(file.path + ": " + heading + " is not in seconds. Add time-scale = "
                    + Messages.number(seconds.get()) + ", or time-scale = 1 if the case counts time in that unit too.");
        }
        return 1;
    }
}
