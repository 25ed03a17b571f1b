package org.pointflux.output.file;

/** Keeps users' text as text in XML and HTML. */
public final class Markup {
    private Markup() {}

    /** Safe in an element, and in an attribute between double quotes. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}&&[^\n\t]]", "?");
    }
}
