/** The output folder, which writes each file whole and never replaces one of the user's. */
package org.pointflux.output.folder;
