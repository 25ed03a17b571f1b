/** One run of a case: the march from frame to frame, and what is recorded on the way. */
package org.pointflux.runner.run;
