package org.pointflux.casefile;

import org.pointflux.api.space.Ranks;
import org.pointflux.casefile.plan.OutputPlan;
import org.pointflux.casefile.plan.StudyPlan;
import org.pointflux.casefile.reader.Part;
import org.pointflux.casefile.reader.ResolvedCase;
import org.pointflux.casefile.simulation.SimulationSetup;
import org.pointflux.casefile.space.Discretization;

/**
 * A case whose parts are wired together. Each part reads and checks its own sections when it is first asked for, so
 * the operators need no equation. No answer depends on what was asked before.
 */
public interface Case {
    Ranks ranks();

    Discretization space();

    SimulationSetup simulation();

    OutputPlan output();

    StudyPlan study();

    /** The case with the defaults of some parts filled in. It reads those parts if they have not been read. */
    ResolvedCase resolved(Part... parts);
}
