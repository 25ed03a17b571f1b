/** Triangles and tetrahedra between the points, for pictures and VTU files. The solver uses none. */
package org.pointflux.output.cells;
