package org.pointflux.study;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.output.picture.Scale;

/** One combination of a study, and what has come of it so far. */
public final class Row {
    static final String OK = "ok";

    /** A figure of a steady run: 1 or 0. */
    static final String CONVERGED = "converged";

    private static final String WAITING = "not run yet";

    final Combination combination;
    private final Runs runs;
    private final Map<String, Double> figures = new LinkedHashMap<>();
    private final @Nullable Trial trial;
    private @Nullable Throwable fault;
    private @Nullable Path record;

    Row(Combination combination, Runs runs) {
        this.runs = runs;
        this.combination = combination;
        trial = attempt(() -> Trial.of(combination, runs)).orElse(null);
    }

    public Combination combination() {
        return combination;
    }

    public boolean isDone() {
        return record != null;
    }

    /** Whether it has a result that can be relied on. */
    boolean isOk() {
        return status().equals(OK);
    }

    /** "ok", or why there is no result, or none to rely on. */
    public String status() {
        if (fault != null) {
            return (fault instanceof InputException ? "does not fit: " : "failed: ") + runs.describe(fault);
        }
        if (figure(CONVERGED) == 0) {
            return "not converged: stopped at time.max-steps, with a residual of "
                    + Messages.number(figure("residual"), 2);
        }
        return isDone() ? OK : WAITING;
    }

    /** A figure, or NaN if the row does not have it. */
    public double figure(String name) {
        return figures.getOrDefault(name, Double.NaN);
    }

    public List<String> figureNames() {
        return List.copyOf(figures.keySet());
    }

    public List<PictureName> pictureNames() {
        return isDone() ? trial().pictureNames() : List.of();
    }

    /** The values at the pixels of one of its pictures. */
    public double[] pixels(PictureName picture) {
        return measurement().picture(picture);
    }

    /** The scale that its case asks for, over some pictures. */
    public Scale scale(List<double[]> pictures) {
        return trial().scale(pictures);
    }

    public BufferedImage draw(PictureName picture, Scale scale) {
        return trial().picture().draw(pixels(picture), scale, picture.title(), picture.note());
    }

    /** Its case as it ran. */
    public String caseText() {
        return trial().resolved.text();
    }

    Trial trial() {
        return Objects.requireNonNull(trial);
    }

    Optional<Throwable> fault() {
        return Optional.ofNullable(fault);
    }

    boolean isWaiting() {
        return fault == null && record == null;
    }

    /** Does work for this row. If that fails, the row says why. */
    <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (RuntimeException | OutOfMemoryError | LinkageError | AssertionError | StackOverflowError e) {
            fail(e);
            return Optional.empty();
        }
    }

    void fail(Throwable cause) {
        fault = cause;
    }

    void finish(Measurement measurement, Path path) {
        add(measurement);
        record = path;
    }

    void add(Measurement measurement) {
        figures.putAll(measurement.figures());
    }

    Measurement measurement() {
        try {
            return Measurement.read(Objects.requireNonNull(record));
        } catch (IOException e) {
            throw new UncheckedIOException(
                    new IOException(record + " cannot be read: " + e.getMessage() + ". Run the study again.", e));
        }
    }
}
