/** The output folder, and the files that the commands write themselves. */
package org.pointflux.runner.files;
