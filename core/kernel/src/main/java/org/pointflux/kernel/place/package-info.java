/** What lets the case file's tables and distances into compiled loops. */
package org.pointflux.kernel.place;
