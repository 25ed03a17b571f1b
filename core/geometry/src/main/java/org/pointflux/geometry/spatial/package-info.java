/** The k-d tree and the geometric predicates on which the public packages build. It is no part of the API. */
package org.pointflux.geometry.spatial;
