package org.gcaligner.core.internal;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.SampleCheck;
import org.gcaligner.core.review.Doubt;
import org.gcaligner.core.review.ReviewItem;

/**
 * How far an alignment can be trusted.
 *
 * @param doubted the share of the area that is in doubt
 * @param flagged the samples that have any flag
 * @param unassigned the share of the area that is in no feature
 */
public record Verdict(Grade grade, double doubted, List<String> flagged, double unassigned) {
    private static final double SURE_SHARE = 0.01;
    private static final double DOUBTFUL_SHARE = 0.05;
    /** One main peak in the wrong feature ruins its sample, however small its share of the study. */
    private static final double ONE_PEAK_SHARE = 0.1;

    private static final double MOST_UNASSIGNED = 0.25;
    private static final Set<AlignedSample.Flag> TROUBLE =
            Set.of(AlignedSample.Flag.POOR_FIT, AlignedSample.Flag.UNRELATED, AlignedSample.Flag.AMBIGUOUS);

    /** From the best to the worst. */
    public enum Grade {
        SOUND,
        MOSTLY_SOUND,
        CHECK
    }

    /** Takes the alignment's queue of doubts. */
    public static Verdict of(Alignment alignment, List<ReviewItem> queue) {
        int samples = alignment.samples().size();
        double doubted = queue.stream().mapToDouble(ReviewItem::weight).sum() / Math.max(1, samples);
        double worst = queue.stream()
                .flatMap(item -> item.doubts().stream())
                .filter(doubt -> doubt.sample() >= 0)
                .mapToDouble(Doubt::weight)
                .max()
                .orElse(0);
        long troubled = alignment.sampleChecks().stream()
                .filter(check -> !Collections.disjoint(check.flags(), TROUBLE))
                .count();
        AreaAccount unassigned = new AreaAccount(AreaAccount.total(alignment));
        for (AlignedSample sample : alignment.samples()) {
            sample.peaks().stream()
                    .filter(peak -> !peak.assigned() && !peak.settled())
                    .forEach(peak -> unassigned.add("", AreaAccount.area(peak)));
        }
        Grade grade = Grade.SOUND;
        if (doubted > DOUBTFUL_SHARE || 4 * troubled > samples || unassigned.share() > MOST_UNASSIGNED) {
            grade = Grade.CHECK;
        } else if (doubted > SURE_SHARE || worst > ONE_PEAK_SHARE || troubled > 0) {
            grade = Grade.MOSTLY_SOUND;
        }
        return new Verdict(
                grade,
                doubted,
                alignment.sampleChecks().stream()
                        .filter(check -> !check.flags().isEmpty())
                        .map(SampleCheck::sample)
                        .toList(),
                unassigned.share());
    }
}
