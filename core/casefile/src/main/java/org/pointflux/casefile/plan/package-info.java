/** The sections that say what to write and what to compare: output and study. */
package org.pointflux.casefile.plan;
