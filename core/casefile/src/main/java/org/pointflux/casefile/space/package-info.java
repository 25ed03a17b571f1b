/** The sections that make the operators: shapes, cloud, adjacency and norm. */
package org.pointflux.casefile.space;
