/** Regions inside closed chains of straight sides, and the division of curves at a spacing. It is no part of the API. */
package org.pointflux.geometry.polygon;
