package org.pointflux.runner.study;

import java.util.List;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.output.Picture;
import org.pointflux.output.Scale;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.setup.Case;

/** A combination that has been checked, and what is measured on it. */
abstract class Trial {
    static final int PICTURE_WIDTH = 520;

    final Case setup;
    final String spaceText;

    Trial(Case setup, String spaceText) {
        this.setup = setup;
        this.spaceText = spaceText;
    }

    static Trial of(Combination combination, Catalog catalog) {
        Case setup = new Case(combination.base().with(combination.values(), catalog), catalog);
        String spaceText = setup.spaceText();
        return setup.study().function().isPresent()
                ? new DerivativeTrial(setup, spaceText)
                : new SolutionTrial(setup, spaceText);
    }

    /** The names of its pictures. */
    abstract List<Shot> shots();

    /** The colours for pictures of this kind. */
    abstract Scale scale(List<double[]> pictures);

    /** Adds its figures and pictures to a row's record. */
    abstract void measure(
            Operators operators, Picture.Sampler raster, Context context, Console console, Measurement record);

    final Domain domain() {
        return setup.space().domain();
    }

    final Picture picture() {
        return setup.study().style().picture(PICTURE_WIDTH);
    }
}
