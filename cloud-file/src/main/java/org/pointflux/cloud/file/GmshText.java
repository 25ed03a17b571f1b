package org.pointflux.cloud.file;

import org.pointflux.api.InputException;

/** The values of a Gmsh file in text form. */
final class GmshText implements GmshInput {
    private final LineScanner in;
    private int word;

    GmshText(LineScanner in) {
        this.in = in;
    }

    @Override
    public boolean advance() {
        return in.advance();
    }

    @Override
    public String line() {
        return in.line();
    }

    @Override
    public void beginRecord() {
        in.next();
        word = 0;
    }

    @Override
    public long integer() {
        return in.integer(word++);
    }

    @Override
    public long size() {
        return integer();
    }

    @Override
    public double real() {
        return in.number(word++);
    }

    @Override
    public void skipReals(int count) {
        word += count;
    }

    @Override
    public boolean isBinary() {
        return false;
    }

    @Override
    public InputException fault(String message) {
        return in.fault(message);
    }
}
