package org.pointflux.output.picture;

import java.util.List;
import org.pointflux.api.run.OutputFormat;

/** A provider of a format that can share a run's {@link Painter} with the other pictures and the maps. */
public interface PaintedFormat {
    /** Makes a writer of frames with the given variables. */
    OutputFormat create(Painter painter, List<String> variables);
}
