package org.gcaligner.core.consensus.internal.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/**
 * The peaks of each template feature, and the new features that leftovers form between them, in elution order.
 *
 * @param origins for each, its place in the template, or {@link StudyPeaks#NO_FEATURE}
 */
public record Membership(List<int[]> all, List<Integer> origins) {

    public static Membership of(
            SampleEstimates estimates, int[] matches, int samples, Template template, boolean withLeftovers) {
        int featureCount = template.features.length;
        int peakCount = estimates.peaks.start[samples];
        int[] sizes = new int[featureCount];
        Arrays.stream(matches, 0, peakCount)
                .filter(feature -> feature != StudyPeaks.NO_FEATURE)
                .forEach(feature -> sizes[feature]++);
        int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int peak = peakCount - 1; peak >= 0; peak--) {
            if (matches[peak] != StudyPeaks.NO_FEATURE) {
                members[matches[peak]][--sizes[matches[peak]]] = peak;
            }
        }
        Leftovers leftovers = new Leftovers(estimates, matches, withLeftovers ? samples : 0, template);
        Membership membership = new Membership(new ArrayList<>(), new ArrayList<>());
        for (int feature = 0; feature <= featureCount; feature++) {
            leftovers.featuresBefore(feature).forEach(own -> membership.add(own, StudyPeaks.NO_FEATURE));
            if (feature < featureCount) {
                membership.add(members[feature], feature);
            }
        }
        return membership;
    }

    private void add(int[] own, int origin) {
        all.add(own);
        origins.add(origin);
    }

    /** Without the features that no peak matched. */
    public List<int[]> filled() {
        return all.stream().filter(own -> own.length > 0).toList();
    }
}
