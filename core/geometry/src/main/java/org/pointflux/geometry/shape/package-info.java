/** The built-in shapes. */
package org.pointflux.geometry.shape;
