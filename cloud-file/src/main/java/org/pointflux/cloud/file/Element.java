package org.pointflux.cloud.file;

/** A cell of a mesh, or a piece of its boundary. */
final class Element {
    final ElementType type;

    /** The numbers that the file gives its nodes. */
    final long[] tags;

    Element(ElementType type, long[] tags) {
        this.type = type;
        this.tags = tags;
    }
}
