package org.pointflux.api.run;

/** Watches a simulation, on the thread that runs it. An exception that it throws ends the run. */
@FunctionalInterface
public interface Observer {
    /**
     * Looks at the state after a step.
     *
     * @param progress the simulation as it stands
     */
    void observe(Progress progress);
}
