package org.pointflux.kernel.trace;

/** Says why a method cannot be compiled. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String fault;
    private final String advice;
    private String place = "";

    /**
     * Makes one.
     *
     * @param fault what the method does, as the words that follow its name
     * @param advice a sentence on what to write instead
     */
    public Refusal(String fault, String advice) {
        super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
        this.fault = fault;
        this.advice = advice;
    }

    /** Names the method and line, unless a method that was called from there has been named. */
    public Refusal at(String methodAndLine) {
        place = place.isEmpty() ? methodAndLine : place;
        return this;
    }

    @Override
    public String getMessage() {
        return place + " " + fault + ". " + advice;
    }

    static Refusal unsupported(String what) {
        return new Refusal("uses " + what, "Write it with doubles, ints, arrays and the functions of Math.");
    }

    static Refusal mayThrow(String what) {
        return new Refusal("may fail, with " + what, "Make sure that no values of the arguments lead there.");
    }
}
