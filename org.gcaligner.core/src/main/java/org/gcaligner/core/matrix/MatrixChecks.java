package org.gcaligner.core.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.SampleCheck;
import org.gcaligner.core.internal.AreaAccount;
import org.gcaligner.core.internal.columns.AmountFlag;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.trace.TracePeak;

/** What the aligned peaks show and the matrix no longer will, so that later steps could not warn of it. */
final class MatrixChecks {
    /** A solvent is among so many first features, and has more than this share of the area. */
    private static final int SOLVENT_PLACES = 3;

    private static final double SOLVENT_SHARE = 0.7;

    private MatrixChecks() {}

    static List<String> warnings(
            Alignment alignment, MatrixOptions options, IntPredicate isColumn, IntPredicate isStandard) {
        double total = AreaAccount.total(alignment);
        AreaAccount unlisted = new AreaAccount(total);
        AreaAccount unassigned = new AreaAccount(total);
        AreaAccount saturated = new AreaAccount(total);
        AreaAccount kept = new AreaAccount(total);
        Function<Peak, Set<TracePeak.Flag>> flags = OwnFlags.INTEGRATION.reader(alignment.columns());
        for (AlignedSample sample : alignment.samples()) {
            for (AlignedPeak peak : sample.peaks()) {
                double area = AreaAccount.area(peak);
                if (!peak.assigned()) {
                    unassigned.add(
                            sample.name() + " at " + Text.number(peak.peak().rt()), area);
                    continue;
                }
                Feature feature = alignment.features().get(peak.feature());
                if (isStandard.test(peak.feature())) {
                    continue;
                }
                if (!isColumn.test(peak.feature())) {
                    unlisted.add(feature.name(), area);
                } else if (flags.apply(peak.peak()).contains(TracePeak.Flag.SATURATED)) {
                    saturated.add(feature.name(), area);
                } else if (feature.flags().contains(Feature.Flag.KEPT)) {
                    kept.add(feature.name(), area);
                }
            }
        }
        List<String> warnings = new ArrayList<>();
        if (options.column().equals(OwnColumn.AMOUNT.header())) {
            warnOfMissingStandards(alignment, warnings);
        }
        add(warnings, "The matrix leaves out the features that the reference lacks. They hold ", unlisted, ".");
        add(warnings, "The matrix leaves out the peaks that are in no feature. They hold ", unassigned, ".");
        if (options.scale() != MatrixOptions.Scale.PRESENCE) {
            add(
                    warnings,
                    "Saturated peaks, whose areas are too small, hold ",
                    saturated,
                    ". Concentrated samples will seem to differ from dilute ones. Dilute them, or exclude those features.");
        }
        if (options.scale() == MatrixOptions.Scale.RELATIVE || options.scale() == MatrixOptions.Scale.CLR) {
            add(
                    warnings,
                    "The totals include features that were kept although the blanks have them. They hold ",
                    kept,
                    ". An internal standard there makes dilute samples seem to differ from concentrated ones. Take ratios to it "
                            + Setting.INTERNAL_STANDARD + ", or let the filter remove it.");
        }
        if (options.scale() == MatrixOptions.Scale.RELATIVE
                && alignment.features().size() > SOLVENT_PLACES) {
            IntStream.range(0, SOLVENT_PLACES)
                    .filter(feature -> isColumn.test(feature)
                            && alignment.members(feature).stream()
                                            .mapToDouble(member -> AreaAccount.area(member.peak()))
                                            .sum()
                                    > SOLVENT_SHARE * total)
                    .forEach(
                            feature -> warnings.add(
                                    alignment.features().get(feature).name()
                                            + " elutes first and holds most of the area, as a solvent does. If it is one, the relative amounts show only how much was extracted. Cut it off with the filter's time window."));
        }
        for (RunLengthCheck.End end : RunLengthCheck.End.values()) {
            RunLengthCheck.warning(alignment, isColumn, end).ifPresent(warnings::add);
        }
        List<String> failed = alignment.sampleChecks().stream()
                .filter(check -> !Collections.disjoint(
                        check.flags(),
                        Set.of(AlignedSample.Flag.FEW_PEAKS, AlignedSample.Flag.FAINT, AlignedSample.Flag.ENDS_EARLY)))
                .map(SampleCheck::sample)
                .toList();
        if (!failed.isEmpty() && options.scale() != MatrixOptions.Scale.AREA) {
            warnings.add(
                    "These samples look like blanks or failed runs, because their peaks are few or faint, or end early: "
                            + Text.some(failed)
                            + ". Once scaled, one such sample can outweigh a real difference. If that is what they are, drop them "
                            + Setting.DROP_SAMPLE + ".");
        }
        return warnings;
    }

    private static void add(List<String> warnings, String before, AreaAccount account, String after) {
        if (!account.isEmpty()) {
            warnings.add(before + account + after);
        }
    }

    private static void warnOfMissingStandards(Alignment alignment, List<String> warnings) {
        Function<Peak, Set<AmountFlag>> flags = OwnFlags.AMOUNT.reader(alignment.columns());
        List<String> samples = new ArrayList<>();
        for (AlignedSample sample : alignment.samples()) {
            if (sample.peaks().stream()
                    .anyMatch(peak -> flags.apply(peak.peak()).contains(AmountFlag.NO_STANDARD))) {
                samples.add(sample.name());
            }
        }
        if (!samples.isEmpty()) {
            warnings.add("Amounts are missing in " + Text.some(samples)
                    + ", where the quantifier found no internal standard. Assign its peak and quantify again, or drop those samples "
                    + Setting.DROP_SAMPLE + ".");
        }
    }
}
