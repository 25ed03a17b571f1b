/** Studies: many variants of a case, measured, kept row by row, and compared in a report. */
package org.pointflux.study;
