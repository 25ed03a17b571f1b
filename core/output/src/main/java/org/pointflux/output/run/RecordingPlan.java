package org.pointflux.output.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pointflux.analysis.FreeStream;
import org.pointflux.analysis.Line;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.space.Domain;
import org.pointflux.output.file.Summary;

/**
 * What a run is to write.
 *
 * @param drawsPictures whether a format draws pictures, in which case the walls get plots too
 * @param probes the places that are recorded at every step, by name
 * @param lines the segments that are sampled at the end, by name
 * @param sections the names of the lines whose discharge is recorded
 * @param wetDepth the depth up to which a place counts as dry
 * @param freeStream the flow that coefficients refer to, if they are wanted
 * @param isSteady whether the run seeks a steady state, so that it has a residual and its time counts steps
 * @param historySteps the steps between rows of the history
 * @param checkpointSeconds the wall-clock time between checkpoints
 */
public record RecordingPlan(
        Domain domain,
        List<OutputFormat> formats,
        boolean drawsPictures,
        Map<String, Probe> probes,
        Map<String, Line> lines,
        List<String> sections,
        double wetDepth,
        Optional<FreeStream> freeStream,
        boolean isSteady,
        int historySteps,
        double checkpointSeconds) {
    /** The case as it ran, with its defaults filled in. */
    public static final String CASE_FILE = "case.toml";

    /** The files whose names are known before the run. */
    public List<String> fixedFiles() {
        return Stream.concat(
                        Stream.of(CASE_FILE, HistoryFile.FILE, Summary.FILE),
                        formats.stream().flatMap(format -> format.files().stream()))
                .toList();
    }
}
