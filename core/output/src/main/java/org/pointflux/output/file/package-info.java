/** The file formats: CSV, VTU, JSON, Matrix Market, and the binary arrays of checkpoints. */
package org.pointflux.output.file;
