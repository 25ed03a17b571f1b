package org.pointflux.study;

/** Names a picture of a row: what it shows, and a note such as the time. */
public record PictureName(String title, String note) {
    @Override
    public String toString() {
        return note.isEmpty() ? title : title + " at " + note;
    }
}
