/** A case as a whole. The subpackages read its sections, and the runner wires them together. */
package org.pointflux.casefile;
