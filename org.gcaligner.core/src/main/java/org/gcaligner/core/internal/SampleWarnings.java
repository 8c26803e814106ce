package org.gcaligner.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.SampleCheck;
import org.gcaligner.core.peaks.Axis;

/** Tells the user which samples need a look, and what to do about them. */
public final class SampleWarnings {
    private SampleWarnings() {}

    /** The standard is what the samples were compared with, such as "the reference". */
    public static Alignment added(Alignment alignment, String standard) {
        List<String> warnings = new ArrayList<>();
        for (AlignedSample.Flag flag : AlignedSample.Flag.values()) {
            List<SampleCheck> flagged = alignment.sampleChecks().stream()
                    .filter(check -> check.flags().contains(flag))
                    .toList();
            // Blanks are meant to have few peaks.
            if (!flagged.isEmpty() && flag != AlignedSample.Flag.FEW_PEAKS && flag != AlignedSample.Flag.FAINT) {
                warnings.add(warning(flag, flagged, standard, alignment));
            }
        }
        return alignment.withWarnings(warnings);
    }

    private static String warning(
            AlignedSample.Flag flag, List<SampleCheck> flagged, String standard, Alignment alignment) {
        String who = Text.count(flagged.size(), "sample") + ": "
                + Text.some(flagged.stream().map(SampleCheck::sample).toList()) + ". ";
        return switch (flag) {
            case POOR_FIT ->
                "Poor fit to " + standard + " in " + who
                        + "Their peaks are kept, but their matches may be chance. Check that they were run with the same method, or leave them out.";
            case OTHER_UNIT ->
                "The times seem to be in another unit, such as seconds, in " + who
                        + (alignment.corrected()
                                ? "They were converted for aligning. "
                                : "They match nothing as they are. ")
                        + "Check the time unit of their files.";
            case UNRELATED ->
                "Almost no feature is shared with " + standard + " by " + who
                        + "What they do share may be chance, and has low confidence. If they are another study, align them apart; if not, add a standard or align on retention indices.";
            case SHIFTED ->
                "A large shift, of up to " + largestShift(flagged, alignment) + ", was corrected in " + who
                        + "Check that the column or the method changed for them, and look at a compound that you know.";
            case AMBIGUOUS ->
                "Another shift, as by one member of a homologous series, fits about as well in " + who
                        + "Check a compound that you know in them, or align on retention indices.";
            case ENDS_EARLY, FAINT, FEW_PEAKS ->
                "The peaks end long before those of " + standard + " in " + who
                        + "Later features count as absent there. If those runs were cut short, leave them out.";
        };
    }

    private static String largestShift(List<SampleCheck> flagged, Alignment alignment) {
        Set<String> names = flagged.stream().map(SampleCheck::sample).collect(Collectors.toSet());
        double largest = alignment.samples().stream()
                .filter(sample -> names.contains(sample.name()))
                .flatMap(sample -> sample.peaks().stream())
                .mapToDouble(peak -> Math.abs(peak.drift()))
                .max()
                .orElseThrow();
        return Text.number(Text.round(largest, 2)) + (alignment.axis() == Axis.RT ? " min" : " index units");
    }
}
