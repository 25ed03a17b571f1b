package org.pointflux.study;

import java.util.function.ObjDoubleConsumer;
import org.pointflux.api.Context;
import org.pointflux.api.run.Progress;
import org.pointflux.casefile.Case;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.casefile.reader.Schema;

/** What a study needs from the program that runs it. */
public interface Runs {
    /** All that a case file may contain. */
    Schema schema();

    /** Wires a case for this process alone. */
    Case wire(CaseFile file);

    /** A new context, with the threads to use and the way to the user for notes and warnings. */
    Context context();

    /** A new display of progress, which takes a simulation and the fraction of it that is done after each step. */
    ObjDoubleConsumer<Progress> progress();

    /** The message for the user about what ended a row. */
    String describe(Throwable fault);

    /** The program's name and version. */
    String version();
}
