package org.gcaligner.core.consensus.internal.fit;

import static org.junit.Assert.assertArrayEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class SolutionTest {
    /** Of one feature that so many samples hold, of which the first two are an unrelated family. */
    private static double[] confidences(int samples) {
        SampleEstimates study = Steps.study(samples, sample -> new double[] {5});
        Solution solution = new Solution();
        IntStream.range(0, samples).forEach(sample -> solution.addSample(study, sample, new double[] {1}));
        solution.add(FeatureDraft.unnamed(), IntStream.range(0, samples).toArray(), study.peaks, 0, 0);
        solution.flagUnrelated(study.peaks.samples.subList(0, 2));
        return IntStream.range(0, samples)
                .mapToDouble(sample -> solution.alignedPeaks(sample, List.of(Peak.of(5, 1)))
                        .get(0)
                        .confidence())
                .toArray();
    }

    @Test
    public void twoOddSamplesCastNoDoubtOnTheRest() {
        assertArrayEquals(new double[] {0.45, 0.45, 1, 1, 1, 1, 1}, confidences(7), 0.001);
    }

    @Test
    public void unrelatedHalvesAreBothInDoubt() {
        assertArrayEquals(new double[] {0.45, 0.45, 0.45, 0.45}, confidences(4), 0.001);
    }
}
