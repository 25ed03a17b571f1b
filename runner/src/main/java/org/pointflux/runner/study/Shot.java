package org.pointflux.runner.study;

/** Names a picture of a row: what it shows, and a note such as the time. */
public record Shot(String title, String note) {
    @Override
    public String toString() {
        return note.isEmpty() ? title : title + " at " + note;
    }
}
