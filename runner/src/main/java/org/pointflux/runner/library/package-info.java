/**
 * Runs case files from Java, as the command {@code run} does.
 *
 * <pre>{@code
 * Result result = CaseRun.of(Path.of("sod.toml"))
 *         .set("flux.type", "hllc")
 *         .set("output.every", 0.05)
 *         .runInto(Path.of("out", "sod"));
 * double[] density = result.solution().values("rho");
 * double steps = result.figure("steps");
 * }</pre>
 *
 * <p>Nothing here prints, exits, or installs a shutdown hook.
 */
package org.pointflux.runner.library;
