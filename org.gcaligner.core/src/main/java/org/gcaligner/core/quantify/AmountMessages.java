package org.gcaligner.core.quantify;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.internal.AreaAccount;
import org.gcaligner.core.internal.Neighbours;
import org.gcaligner.core.internal.columns.AmountFlag;
import org.gcaligner.core.internal.columns.OwnFlags;

/** Tells the user what the amounts rest on, and which of them are in doubt. */
final class AmountMessages {
    private final Quantifier settings;
    private final Quantifying result;
    private final List<String> warnings = new ArrayList<>();

    AmountMessages(Quantifier settings, Quantifying result) {
        this.settings = settings;
        this.result = result;
        warnings.addAll(result.alignment.warnings());
        warnings.addAll(result.compounds.warnings());
        result.standards.all.values().forEach(this::warnOfStandard);
        warn(
                result.standards.borrowingAmount,
                names -> "The main standard's amount was also taken for " + names
                        + ". If those were added in other amounts, give them in a column 'standard_amount' of the compound table.");
        result.oddDivisors.forEach((column, odd) -> warn(
                samples(odd::get),
                names -> "The value of '" + column + "' is far from the other samples' in " + names
                        + ". Check its unit and its decimal point, because the amounts are divided by it."));
        warnOfCalibrations();
        warnOfPeaks();
    }

    List<String> warnings() {
        return warnings;
    }

    private void warn(List<String> names, UnaryOperator<String> message) {
        if (!names.isEmpty()) {
            warnings.add(message.apply(Text.some(names)));
        }
    }

    private List<String> samples(IntPredicate chosen) {
        List<AlignedSample> samples = result.alignment.samples();
        return IntStream.range(0, samples.size())
                .filter(chosen)
                .mapToObj(sample -> samples.get(sample).name())
                .toList();
    }

    private void warnOfStandard(Standard standard) {
        Feature feature = result.alignment.features().get(standard.feature);
        standard.largeNeighbour.ifPresent(neighbour -> warnings.add(Neighbours.warning(feature, neighbour)));
        for (AmountFlag flag : AmountFlag.values()) {
            String fault = faultOfStandard(flag);
            if (!fault.isEmpty()) {
                warn(
                        samples(sample -> standard.flags(sample).contains(flag)),
                        names -> "The internal standard " + feature.name() + " " + fault.replace("SAMPLES", names) + " "
                                + Setting.DROP_SAMPLE + ".");
            }
        }
    }

    private static String faultOfStandard(AmountFlag flag) {
        return switch (flag) {
            case NO_STANDARD ->
                "is missing from SAMPLES, whose amounts stay empty. Correct the alignment there, or drop those samples";
            case SATURATED_STANDARD ->
                "is saturated in SAMPLES, whose amounts are therefore too large. Dilute and run them again, or drop them";
            case MIXED_STANDARD ->
                "seems to hold another compound in SAMPLES, whose amounts may therefore be too small. Look at its peak there, or drop those samples";
            case SPLIT_STANDARD ->
                "seems to be split into two peaks in SAMPLES, whose amounts would then be too large. Sum the pieces in the review, or drop those samples";
            case ODD_STANDARD ->
                "is far larger or smaller than usual in SAMPLES. Check that it is the right peak and was added correctly, or drop those samples";
            default -> "";
        };
    }

    private void warnOfCalibrations() {
        warn(
                result.calibrations.unusable,
                points ->
                        "These calibration points were left out, because the peak is missing or saturated, or the standard is missing: "
                                + points + ".");
        result.calibrations
                .lines()
                .forEach(line -> LineAdvice.warning(line, settings).ifPresent(warnings::add));
        if (result.calibrationRuns.isEmpty()
                && (settings.throughOrigin() || settings.weight() != CalibrationLine.Weight.NONE)) {
            warnings.add("The weights " + Setting.WEIGHT + " and the line through the origin " + Setting.THROUGH_ORIGIN
                    + " have no effect, because there are no calibration runs.");
        }
        if (!settings.like().isEmpty() && !result.likeWasNeeded) {
            warnings.add("No feature is measured like " + settings.like() + " " + Setting.CALIBRATE_LIKE
                    + ", because each has a line or a factor of its own or of its class.");
        }
    }

    private void warnOfPeaks() {
        if (result.belowIntercept > 0) {
            warnings.add(result.belowIntercept + " of " + Text.count(result.onOwnLines, "detected peak")
                    + " got the amount 0, because their response is below their line's intercept. If the samples do not have that background, fit the lines through the origin "
                    + Setting.THROUGH_ORIGIN + ".");
        }
        warnOfFlag(AmountFlag.ABOVE_RANGE, "Amounts above the calibrated range are extrapolated.");
        warnOfFlag(AmountFlag.BELOW_RANGE, "Amounts below the calibrated range are uncertain.");
        warnOfFlag(AmountFlag.SATURATED, "The amounts of saturated peaks are too small.");
        if (!result.unmeasured.isEmpty()) {
            warnings.add("Features without a line or a factor got no amount. They hold " + result.unmeasured
                    + ". Name a compound to measure them like " + Setting.CALIBRATE_LIKE + ", or filter them out.");
        }
    }

    private void warnOfFlag(AmountFlag flag, String sentence) {
        AreaAccount account = result.flagged.get(flag);
        if (account != null) {
            warnings.add(sentence + " They have the flag " + OwnFlags.word(flag) + ", and hold " + account + ".");
        }
    }

    String summary() {
        Map<Basis.Kind, Integer> counts = new EnumMap<>(Basis.Kind.class);
        result.bases.forEach(basis -> counts.merge(basis.kind(), 1, Integer::sum));
        counts.remove(Basis.Kind.IS_STANDARD);
        List<String> kinds = new ArrayList<>();
        counts.forEach((kind, count) -> kinds.add(count + " " + kind.words));
        int runs = result.calibrationRuns.cardinality();
        return "Quantified " + Text.count(result.alignment.samples().size() - runs, "sample")
                + (settings.per().isEmpty() ? "" : ", per " + String.join(" and ", settings.per()))
                + (runs == 0 ? "" : ", without the " + Text.count(runs, "calibration run"))
                + ". The features were measured as follows: " + String.join(", ", kinds) + ".";
    }
}
