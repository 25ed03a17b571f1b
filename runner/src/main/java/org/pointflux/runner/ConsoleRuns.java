package org.pointflux.runner;

import java.util.function.ObjDoubleConsumer;
import org.pointflux.api.Context;
import org.pointflux.api.run.Progress;
import org.pointflux.api.space.Ranks;
import org.pointflux.casefile.Case;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.casefile.reader.Schema;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.console.ErrorMessages;
import org.pointflux.runner.console.ProgressBar;
import org.pointflux.runner.resources.Resources;
import org.pointflux.runner.wiring.WiredCase;
import org.pointflux.study.Runs;

/** Gives a command its wired cases, and shows their progress and messages on the console. */
record ConsoleRuns(Schema schema, int threads, Console console) implements Runs {
    @Override
    public Case wire(CaseFile file) {
        return new WiredCase(file, schema, Ranks.alone());
    }

    @Override
    public Context context() {
        return Context.of(threads, console::warn, console::note);
    }

    @Override
    public ObjDoubleConsumer<Progress> progress() {
        return new ProgressBar(console);
    }

    @Override
    public String describe(Throwable fault) {
        return ErrorMessages.describe(fault);
    }

    @Override
    public String version() {
        return Resources.version();
    }
}
