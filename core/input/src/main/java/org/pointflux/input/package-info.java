/** Reads users' text files, however they were saved. Every fault is an InputException that names the file. */
package org.pointflux.input;
