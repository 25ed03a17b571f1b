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
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.casefile.reader.ComponentSource;
import org.pointflux.output.picture.Scale;

/** One combination of a study, and what has come of it so far. */
public final class Row {
    static final String OK = "ok";

    /** A figure of a steady run: 1 or 0. */
    static final String CONVERGED = "converged";

    /** Entries of a run's summary. */
    static final String FALLBACKS = "fallbacks";

    static final String REDONE_STEPS = "redone_steps";
    static final String KERNEL = "kernel";

    /** A text that only the rows of a {@link Sweep} have: the rows that one started from, or {@link #COLD}. */
    static final String STARTED_FROM = "started_from";

    static final String COLD = "cold";

    /** Lists of texts in a row's record. */
    static final String WARNINGS = "warning";

    static final String KERNEL_NOTES = "kernel note";

    /** How the message of a run that could not go on begins. */
    private static final Pattern MOMENT = Pattern.compile("^At (?:t = ([0-9.e-]+)|(step \\d+)) ");

    private static final String WAITING = "not run yet";

    final Combination combination;
    private final Runs runs;
    private final Map<String, Double> figures = new LinkedHashMap<>();
    private final Map<String, Double> summary = new LinkedHashMap<>();
    private final Map<String, String> words = new LinkedHashMap<>();
    private final @Nullable Trial trial;
    private List<String> warnings = List.of();
    private List<String> kernelNotes = List.of();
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

    /** Whether it has no result to rely on, or one that is in part the work of another flux. */
    boolean isSuspect() {
        return !isOk() || figure(FALLBACKS) > 0;
    }

    /** Whether it was solved as a part of a {@link Sweep}, so that its cost compares with no other's. */
    boolean isOfSweep() {
        return words.containsKey(STARTED_FROM);
    }

    /** The status in a few words, for a table. */
    String briefStatus() {
        if (fault == null || fault instanceof InputException) {
            return isOk() && isSuspect() ? "fell back" : status().replaceFirst("(?s):.*", "");
        }
        String message = runs.describe(fault);
        Matcher moment = MOMENT.matcher(message);
        String what = message.contains("scheme.fallback") ? "needs the fallback" : "failed";
        if (!moment.find()) {
            return what;
        }
        String time = moment.group(1);
        return what + " at " + (time == null ? moment.group(2) : "t = " + Messages.number(Double.parseDouble(time), 3));
    }

    /** A figure of the study's own or of the run's summary, or NaN if the row does not have it. */
    public double figure(String name) {
        return figures.getOrDefault(name, summary.getOrDefault(name, Double.NaN));
    }

    /** A text of the run's summary, or an empty one. */
    String word(String name) {
        return words.getOrDefault(name, "");
    }

    Set<String> summaryNames() {
        return summary.keySet();
    }

    Set<String> wordNames() {
        return words.keySet();
    }

    List<String> warnings() {
        return warnings;
    }

    /** Why its kernel is scalar, and which of its components could not be compiled. */
    List<String> kernelNotes() {
        return kernelNotes;
    }

    /** The components of its case, if that fits. */
    List<ComponentSource> components() {
        return trial == null ? List.of() : trial.resolved.components();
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
        return trial().picture().draw(measurement().scene(picture), scale, picture.title(), picture.note());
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
        summary.putAll(measurement.summary());
        words.putAll(measurement.words());
        warnings = measurement.texts(WARNINGS);
        kernelNotes = measurement.texts(KERNEL_NOTES);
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
