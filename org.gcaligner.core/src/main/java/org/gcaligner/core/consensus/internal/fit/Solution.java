package org.gcaligner.core.consensus.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Peak;

/** The outcome of a fit, filled in feature by feature in elution order. */
public final class Solution {
    private static final int DIGITS = 7;

    private final SampleEstimates estimates;
    private final List<FeatureDraft> drafts = new ArrayList<>();
    private final int[] feature;
    private final double[] overload;
    private final double[] confidence;
    private final boolean[] poorFit;

    Solution(SampleEstimates estimates) {
        this.estimates = estimates;
        feature = new int[estimates.drift.length];
        Arrays.fill(feature, AlignedPeak.UNASSIGNED);
        overload = new double[feature.length];
        confidence = new double[feature.length];
        poorFit = new boolean[estimates.peaks.samples];
    }

    void setConfidences(int sample, double[] values) {
        System.arraycopy(values, 0, confidence, estimates.peaks.start[sample], values.length);
    }

    void markPoorFit(int sample) {
        poorFit[sample] = true;
    }

    /** Overload is corrected to the feature's typical area, so that its position stays where the chemist sees it. */
    void addFitted(FeatureDraft draft, FittedFeature feature) {
        double logArea = Stats.mean(Arrays.stream(feature.members)
                .mapToDouble(peak -> estimates.peaks.logArea[peak])
                .toArray());
        add(
                draft,
                feature.members,
                feature.estimate.slope(),
                Stats.orElse(Math.exp(Feature.OVERLOAD_EXPONENT * logArea), 0));
    }

    public void add(FeatureDraft draft, int[] members, double slope, double typicalLoad) {
        for (int peak : members) {
            feature[peak] = drafts.size();
            overload[peak] = estimates.peaks.load[peak] > 0 ? slope * (estimates.peaks.load[peak] - typicalLoad) : 0;
        }
        drafts.add(draft);
    }

    public List<FeatureDraft> drafts() {
        return drafts;
    }

    public boolean poorFit(int sample) {
        return poorFit[sample];
    }

    public long unassigned() {
        return Arrays.stream(feature)
                .filter(own -> own == AlignedPeak.UNASSIGNED)
                .count();
    }

    public List<AlignedPeak> alignedPeaks(int sample, List<Peak> peaks) {
        return IntStream.range(0, peaks.size())
                .mapToObj(i -> {
                    int peak = estimates.peaks.start[sample] + i;
                    return new AlignedPeak(
                            peaks.get(i),
                            feature[peak],
                            Text.round(estimates.time(peak) - overload[peak], DIGITS),
                            Text.round(estimates.drift[peak], 5),
                            Math.rint(confidence[peak] * 1e6) / 1e6);
                })
                .toList();
    }
}
