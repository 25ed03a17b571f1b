/** Marching in time, and what comes of it: solutions, observers and files. */
package org.pointflux.api.run;
