/** Boolean operations on shapes: holes that overlap or touch, and shapes that are added to the outline. */
package org.pointflux.geometry.overlay;
