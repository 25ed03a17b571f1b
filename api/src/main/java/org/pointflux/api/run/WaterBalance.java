package org.pointflux.api.run;

import java.util.Map;

/**
 * Where the water of a run came from and went. The ways are named {@code boundary.NAME} for each open boundary, {@code inflow.NAME},
 * {@code rain}, {@code source} and {@code infiltration}.
 *
 * @param since the time at which the count began: the start, unless the run was resumed from a checkpoint that kept no such count
 * @param initial the volume then
 * @param present the volume now
 * @param entered the volume that has entered by each way
 * @param left the volume that has left by each way
 */
public record WaterBalance(double since, double initial, double present, Map<String, Double> entered, Map<String, Double> left) {}
