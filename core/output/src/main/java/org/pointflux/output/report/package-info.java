/** Reports: one self-contained page, with its tables in LaTeX and its figures as files. All text is escaped here. */
package org.pointflux.output.report;
