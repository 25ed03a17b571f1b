package org.pointflux.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;

/** Formats the trials of one comparison as a cell of the Markdown table. */
final class ResultCell {
    private ResultCell() {}

    /** The median ratio, the range of all ratios, and the two costs of the median trial. It sorts the trials. */
    static String of(Comparison.Trial[] trials, String unit) {
        Comparison.Trial median = median(trials);
        if (Double.isNaN(median.ratio())) {
            return "not installed";
        }
        return String.format(
                Locale.ROOT,
                "**%s** (%s to %s); %s / %s %s",
                brief(median.ratio()),
                brief(trials[0].ratio()),
                brief(trials[trials.length - 1].ratio()),
                brief(median.numerator()),
                brief(median.denominator()),
                unit);
    }

    /** The trial with the median ratio. It sorts the trials. */
    static Comparison.Trial median(Comparison.Trial[] trials) {
        Arrays.sort(trials, Comparator.comparingDouble(Comparison.Trial::ratio));
        return trials[trials.length / 2];
    }

    private static String brief(double value) {
        return new BigDecimal(value).round(new MathContext(3)).toPlainString();
    }
}
