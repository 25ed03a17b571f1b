package org.pointflux.study;

import java.nio.file.Path;
import java.util.List;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.casefile.Case;
import org.pointflux.casefile.plan.StudyFile;
import org.pointflux.casefile.reader.Part;
import org.pointflux.casefile.reader.ResolvedCase;
import org.pointflux.casefile.reader.Schema;
import org.pointflux.output.picture.Picture;
import org.pointflux.output.picture.Scale;

/** A combination that has been checked, and what is measured on it. */
abstract class Trial {
    static final int PICTURE_WIDTH = 520;

    final Case setup;

    /** A text that is the same for cases with the same operators. */
    final String spaceText;

    /** The case as it runs. */
    final ResolvedCase resolved;

    Trial(Case setup, Part... parts) {
        this.setup = setup;
        ResolvedCase space = setup.resolved(Part.SPACE);
        // The names of the boundary sections choose among the groups of a mesh.
        this.spaceText = space.textOf(Part.SPACE) + space.keysOf("boundary");
        this.resolved = setup.resolved(parts);
    }

    static Trial of(Combination combination, Runs runs) {
        Schema schema = runs.schema();
        Case setup = runs.wire(StudyFile.forOneRow(combination.base().with(combination.values(), schema), schema));
        return setup.study().function().isPresent() ? new DerivativeTrial(setup) : new SolutionTrial(setup, runs);
    }

    /** The names of its pictures. */
    abstract List<PictureName> pictureNames();

    /** The colours for pictures of this kind. */
    abstract Scale scale(List<double[]> pictures);

    /** The variables that its pictures show. */
    List<String> shown() {
        return List.of();
    }

    /** Builds the operators, which other rows may share. */
    Space build(Context context) {
        return Space.build(this, context);
    }

    /** Adds its figures, pictures and curves to a row's record. */
    abstract void measure(Space space, Context context, Measurement record);

    /** Adds figures that have the names of the true ones, with as little work as can be. */
    void preview(Space space, Context context, Measurement record) {
        measure(space, context, record);
    }

    /** The files that its result depends on. */
    List<Path> files() {
        return resolved.files();
    }

    final Domain domain() {
        return setup.space().domain();
    }

    final Picture picture() {
        return setup.study().style().picture(PICTURE_WIDTH);
    }
}
