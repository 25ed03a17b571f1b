/** Fields that are given as a file: surveys and time series. */
package org.pointflux.casefile.table;
