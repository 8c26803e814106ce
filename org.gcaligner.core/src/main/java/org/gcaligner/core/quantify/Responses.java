package org.gcaligner.core.quantify;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.internal.Stats;

/** Each sample's areas, and what its internal standard makes of them. */
final class Responses {
    /** A standard is far off when it is so many times larger or smaller than usual, and so many robust standard deviations of the others. */
    private static final double FAR_FACTOR = 2;

    private static final double FAR_DEVIATIONS = 3.5;
    /** Beyond this factor it is far off however much the others scatter. */
    private static final double ALWAYS_FAR = 5;

    /** Its feature, or -1. */
    final int standard;

    private final Alignment alignment;
    private final int flagColumn;
    /** Per sample: the standard's amount per unit of its area, and what is wrong with it. */
    private final double[] factors;

    private final String[] troubles;

    /** Takes the standard's amount in each sample. */
    Responses(Alignment alignment, String name, IntToDoubleFunction amounts) {
        this.alignment = alignment;
        flagColumn = alignment.columns().attributeNames().stream()
                .map(column -> column.replaceFirst("^input_", ""))
                .toList()
                .indexOf("flags");
        standard = name.isEmpty()
                ? -1
                : alignment
                        .find(name)
                        .orElseThrow(() -> new BadInputException("No feature matches the internal standard '" + name
                                + "'. Give a name or a position from the features table " + Setting.INTERNAL_STANDARD
                                + ". If it is in the blanks too, let the filter keep it " + Setting.KEEP_FEATURE
                                + "."));
        factors = IntStream.range(0, alignment.samples().size())
                .mapToDouble(sample -> standard < 0
                        ? 1
                        : area(sample, standard) > 0
                                ? amounts.applyAsDouble(sample) / area(sample, standard)
                                : Double.NaN)
                .toArray();
        double[] logs = Arrays.stream(factors).map(Math::log).toArray();
        double usual = Stats.median(logs);
        double far = Math.min(
                Math.log(ALWAYS_FAR),
                Math.max(
                        Math.log(FAR_FACTOR),
                        FAR_DEVIATIONS
                                * Stats.robustSpread(Arrays.stream(logs)
                                        .filter(Double::isFinite)
                                        .toArray())));
        troubles = IntStream.range(0, factors.length)
                .mapToObj(sample -> Double.isNaN(factors[sample])
                        ? "no-standard"
                        : standard >= 0 && isSaturated(sample, standard)
                                ? "saturated-standard"
                                : Math.abs(logs[sample] - usual) > far ? "odd-standard" : "")
                .toArray(String[]::new);
    }

    private Stream<AlignedPeak> peaks(int sample, int feature) {
        return alignment.samples().get(sample).peaks().stream().filter(peak -> peak.feature() == feature);
    }

    /** With its summed pieces; 0 where the sample lacks it. */
    double area(int sample, int feature) {
        return peaks(sample, feature).mapToDouble(peak -> peak.peak().area()).sum();
    }

    boolean isSaturated(int sample, int feature) {
        return flagColumn >= 0
                && peaks(sample, feature)
                        .anyMatch(
                                peak -> peak.peak().attributes().get(flagColumn).contains("saturated"));
    }

    /** NaN where the standard is missing. */
    double of(int sample, double area) {
        return area * factors[sample];
    }

    /** A flag, or empty. */
    String trouble(int sample) {
        return troubles[sample];
    }

    List<String> warnings() {
        return Stream.of(
                        List.of(
                                "no-standard",
                                "is missing from ",
                                ", whose amounts stay empty. Correct the alignment there, or drop those samples"),
                        List.of(
                                "saturated-standard",
                                "is saturated in ",
                                ", whose amounts are therefore too large. Dilute and run them again, or drop them"),
                        List.of(
                                "odd-standard",
                                "is far larger or smaller than usual in ",
                                ". Check that it is the right peak and was added rightly, or drop those samples"))
                .flatMap(words -> {
                    List<String> samples = IntStream.range(0, troubles.length)
                            .filter(sample -> troubles[sample].equals(words.get(0)))
                            .mapToObj(sample -> alignment.samples().get(sample).name())
                            .toList();
                    return samples.isEmpty()
                            ? Stream.empty()
                            : Stream.of("The internal standard " + words.get(1) + Text.some(samples) + words.get(2)
                                    + " " + Setting.DROP_SAMPLE + ".");
                })
                .toList();
    }
}
