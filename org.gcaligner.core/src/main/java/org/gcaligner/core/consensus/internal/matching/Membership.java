package org.gcaligner.core.consensus.internal.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/**
 * The peaks of one feature.
 *
 * @param origin its place in the template, or {@link StudyPeaks#NO_FEATURE} for one that leftovers formed
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Membership(int[] peaks, int origin) {
    /** From each peak's match: the template's features, and the new ones between them, in elution order. */
    public static List<Membership> of(
            SampleEstimates estimates, int[] matches, Template template, boolean withLeftovers) {
        int featureCount = template.features.length;
        List<IntStream.Builder> members =
                Stream.generate(IntStream::builder).limit(featureCount).toList();
        IntStream.range(0, matches.length)
                .filter(peak -> matches[peak] != StudyPeaks.NO_FEATURE)
                .forEach(peak -> members.get(matches[peak]).add(peak));
        Leftovers leftovers = new Leftovers(estimates, matches, template);
        List<Membership> all = new ArrayList<>();
        for (int feature = 0; feature <= featureCount; feature++) {
            if (withLeftovers) {
                leftovers.featuresBefore(feature).forEach(own -> all.add(new Membership(own, StudyPeaks.NO_FEATURE)));
            }
            if (feature < featureCount) {
                all.add(new Membership(members.get(feature).build().toArray(), feature));
            }
        }
        return all;
    }
}
