/** What one run writes: frames, history, probes, lines, walls, checkpoints and the figures of its summary. */
package org.pointflux.output.run;
