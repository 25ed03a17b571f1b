/** Fields that are given as a file: surveys, time series and values by polygons. */
package org.pointflux.casefile.table;
