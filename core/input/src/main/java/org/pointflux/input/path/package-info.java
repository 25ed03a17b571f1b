/** The files that a path in a case stands for. */
package org.pointflux.input.path;
