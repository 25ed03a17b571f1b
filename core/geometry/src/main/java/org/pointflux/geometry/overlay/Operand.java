package org.pointflux.geometry.overlay;

import org.pointflux.api.space.Shape;

/**
 * A shape, and what it does to the shapes before it.
 *
 * @param added whether it is joined to them; otherwise it is cut out as a hole
 */
public record Operand(Shape shape, boolean added) {}
