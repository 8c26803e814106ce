package org.gcaligner.core.consensus.internal.features;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.identity.Identities;
import org.gcaligner.core.consensus.internal.identity.PeakIdentity;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class RegroupingTest {
    private static final int SAMPLES = 6;

    /** Each sample has a peak at 5.00 and one at 5.02 min, numbered in turn, and each time starts as a feature. */
    private static List<String> regrouped(IntUnaryOperator nameOfPeak) {
        SampleEstimates study = new SampleEstimates(new StudyPeaks(IntStream.range(0, SAMPLES)
                .mapToObj(sample -> Steps.sample(sample, 5, 5.02)
                        .with(IntStream.of(2 * sample, 2 * sample + 1)
                                .mapToObj(peak -> Identities.named("c" + nameOfPeak.applyAsInt(peak)))
                                .toArray(PeakIdentity[]::new)))
                .toList()));
        List<FittedFeature> slices = IntStream.of(0, 1)
                .mapToObj(first -> IntStream.range(0, SAMPLES)
                        .map(sample -> 2 * sample + first)
                        .toArray())
                .map(peaks -> new FittedFeature(Members.certain(peaks), study, Steps.PRIORS))
                .toList();
        return Regrouping.apply(slices, study, Steps.PRIORS, Kinds.find(slices, study.peaks)).stream()
                .map(feature -> Arrays.toString(feature.members.likely()))
                .toList();
    }

    @Test
    public void twoCompoundsThatSwapInOneSampleFollowTheirNames() {
        assertEquals(
                List.of("[1, 2, 4, 6, 8, 10]", "[0, 3, 5, 7, 9, 11]"),
                regrouped(peak -> peak < 2 ? 1 - peak : peak % 2));
    }

    @Test
    public void aNameThatEverySampleHasTwiceMovesNothing() {
        assertEquals(List.of("[0, 2, 4, 6, 8, 10]", "[1, 3, 5, 7, 9, 11]"), regrouped(peak -> 0));
    }
}
