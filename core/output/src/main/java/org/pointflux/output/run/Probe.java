package org.pointflux.output.run;

import java.util.Optional;

/** A place whose values are recorded at every step, and what was measured there, if anything. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Probe(double[] position, Optional<MeasuredSeries> measured) {}
