package org.gcaligner.core.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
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
        int flags = alignment.columns().attributeNames().stream()
                .map(name -> name.replaceFirst("^input_", ""))
                .toList()
                .indexOf("flags");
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
                } else if (flags >= 0 && peak.peak().attributes().get(flags).contains("saturated")) {
                    saturated.add(feature.name(), area);
                } else if (feature.flags().contains(Feature.Flag.KEPT)) {
                    kept.add(feature.name(), area);
                }
            }
        }
        List<String> warnings = new ArrayList<>();
        add(warnings, "Not among the given features, so not in the matrix, is ", unlisted, ".");
        add(warnings, "In no feature, so not in the matrix, is ", unassigned, ".");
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
                    "The totals count what was kept against the blanks, ",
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
        RunLengthCheck.warning(alignment, isColumn).ifPresent(warnings::add);
        List<String> failed = alignment.sampleChecks().stream()
                .filter(check -> !Collections.disjoint(
                        check.flags(),
                        Set.of(AlignedSample.Flag.FEW_PEAKS, AlignedSample.Flag.FAINT, AlignedSample.Flag.ENDS_EARLY)))
                .map(SampleCheck::sample)
                .toList();
        if (!failed.isEmpty() && options.scale() != MatrixOptions.Scale.AREA) {
            warnings.add("With few or faint peaks, or an early end, like a blank or a failed run: " + Text.some(failed)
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
}
