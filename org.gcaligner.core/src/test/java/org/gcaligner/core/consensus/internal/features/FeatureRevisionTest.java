package org.gcaligner.core.consensus.internal.features;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class FeatureRevisionTest {
    private static final int[] ALL = IntStream.range(0, 12).toArray();

    private static List<Integer> revised(IntToDoubleFunction time, int[]... groups) {
        SampleEstimates study =
                Steps.study(12, sample -> new double[] {time.applyAsDouble(sample) + 0.004 * (sample % 3)});
        List<FittedFeature> features = Arrays.stream(groups)
                .map(members -> new FittedFeature(Members.certain(members), study, Steps.PRIORS))
                .toList();
        return FeatureRevision.apply(features, study, Steps.PRIORS, Kinds.find(features, study.peaks)).stream()
                .map(feature -> (int) Math.round(feature.size()))
                .toList();
    }

    @Test
    public void halvesAtOnePlaceAreMerged() {
        assertEquals(List.of(12), revised(sample -> 5, Arrays.copyOf(ALL, 6), Arrays.copyOfRange(ALL, 6, 12)));
    }

    @Test
    public void halvesThirtySpreadsApartAreSplit() {
        assertEquals(List.of(6, 6), revised(sample -> sample < 6 ? 5 : 5.3, ALL));
    }

    @Test
    public void anOutlierDoesNotMoveAFeature() {
        SampleEstimates study = Steps.study(12, sample -> new double[] {sample == 0 ? 5.4 : 5});
        assertEquals(5, new FittedFeature(Members.certain(ALL), study, Steps.PRIORS).estimate.position(), 1e-4);
    }

    @Test
    public void samplesWithOtherCompoundsAreAnotherKind() {
        SampleEstimates study = Steps.study(12, sample -> Steps.times(time -> time));
        List<FittedFeature> features = Steps.featuresOfTwoKinds(study);
        assertArrayEquals(new int[] {0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1}, Kinds.find(features, study.peaks).of);
    }
}
