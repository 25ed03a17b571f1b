package org.pointflux.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pointflux.analysis.ErrorNorms;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Operators;
import org.pointflux.casefile.Case;
import org.pointflux.casefile.plan.StudyPlan;
import org.pointflux.casefile.reader.Part;
import org.pointflux.output.file.Csv;
import org.pointflux.output.picture.Colors;
import org.pointflux.output.picture.Picture;
import org.pointflux.output.picture.Scale;

/** Measures the error of the derivatives on a function whose exact ones are known. */
final class DerivativeTrial extends Trial {
    /** Pictures show errors down to this fraction of the largest. */
    private static final double FAINTEST = 1e-5;

    /** Beside the set-up of a cloud with more points, Java's warm-up hardly counts. */
    private static final int MOST_REHEARSED = 300_000;

    private final StudyPlan plan;

    DerivativeTrial(Case setup) {
        super(setup, Part.SPACE, Part.STUDY);
        plan = setup.study();
    }

    @Override
    List<PictureName> pictureNames() {
        return plan.derivatives().keySet().stream()
                .map(DerivativeTrial::picture)
                .toList();
    }

    @Override
    Scale scale(List<double[]> pictures) {
        Scale all = Scale.spanning(pictures, true, Colors.MAGMA);
        return new Scale(Math.max(all.min(), FAINTEST * all.max()), all.max(), true, Colors.MAGMA);
    }

    @Override
    Space build(Context context) {
        Object kind = List.of(setup.resolved(Part.SPACE).components(), domain().dimension());
        if (!Rehearsal.isKnown(kind) && setup.space().estimatedPoints() < MOST_REHEARSED) {
            Rehearsal.run(
                    kind,
                    plan.warmUpSeconds(),
                    () -> Space.build(this, Context.of(context.threads(), context::warn))
                            .seconds());
        }
        return super.build(context);
    }

    @Override
    void measure(Space space, Context context, Measurement record) {
        Operators operators = space.operators();
        Picture.Sampler raster = picture().sampler(operators.cloud());
        double[] values = sample(operators, plan.function().orElseThrow(), "function");
        double[] region = sample(operators, plan.region(), "where");
        if (Arrays.stream(region).allMatch(inside -> inside == 0)) {
            throw new InputException("study.where is true at no point.");
        }
        ErrorNorms all = ErrorNorms.ZERO;
        for (Map.Entry<Integer, Field> exact : plan.derivatives().entrySet()) {
            int axis = exact.getKey();
            double[] expected =
                    sample(operators, exact.getValue(), "d" + Csv.axes(3).get(axis));
            double[] errors = operators.derivative(axis, values);
            Arrays.setAll(errors, i -> region[i] == 0 ? 0 : Math.abs(errors[i] - expected[i]));
            ErrorNorms norms = ErrorNorms.of(operators, i -> errors[i]);
            record.put("l2_d" + Csv.axes(3).get(axis), norms.l2());
            record.put(picture(axis), raster.sample(errors));
            all = all.plus(norms);
        }
        record.put(all);
        record.put(space.summary(space.operators(), context));
    }

    private static PictureName picture(int axis) {
        return new PictureName("error of d/d" + Csv.axes(3).get(axis), "");
    }

    private static double[] sample(Operators operators, Field field, String key) {
        double[] values = operators.sample(field, 0);
        IntStream.range(0, values.length)
                .filter(i -> !Double.isFinite(values[i]))
                .findFirst()
                .ifPresent(i -> {
                    throw new InputException("study." + key + " is not finite at "
                            + Messages.place(operators.cloud().position(i)) + ".");
                });
        return values;
    }
}
