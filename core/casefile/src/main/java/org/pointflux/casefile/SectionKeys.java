package org.pointflux.casefile;

import java.util.Map;
import org.pointflux.api.Catalog;
import org.pointflux.casefile.plan.OutputPlan;
import org.pointflux.casefile.plan.StudyPlan;
import org.pointflux.casefile.reader.Schema;
import org.pointflux.casefile.simulation.Boundaries;
import org.pointflux.casefile.simulation.CaseStates;
import org.pointflux.casefile.simulation.Inflows;
import org.pointflux.casefile.simulation.SimulationSetup;
import org.pointflux.casefile.simulation.TimeControl;
import org.pointflux.casefile.space.CaseShapes;
import org.pointflux.casefile.space.CloudLayers;
import org.pointflux.casefile.space.OperatorChoice;

/** Collects the keys that the parts of a case declare, for overrides, studies and the reference page. */
public final class SectionKeys {
    private SectionKeys() {}

    /** All that a case file may contain, given the installed components. */
    public static Schema schema(Catalog catalog) {
        return new Schema(
                catalog,
                Map.of(
                        "shape",
                        CaseShapes.KEYS,
                        "cloud",
                        CloudLayers.KEYS,
                        "operators",
                        OperatorChoice.KEYS,
                        "scheme",
                        SimulationSetup.KEYS,
                        "time",
                        TimeControl.KEYS,
                        "initial",
                        CaseStates.KEYS,
                        "inflow",
 Inflows.KEYS,
 "boundary",
                        Boundaries.KEYS,
                        "output",
                        OutputPlan.KEYS,
                        "study",
                        StudyPlan.KEYS));
    }
}
