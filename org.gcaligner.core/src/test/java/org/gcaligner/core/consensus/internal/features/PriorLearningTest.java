package org.gcaligner.core.consensus.internal.features;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class PriorLearningTest {
    @Test
    public void aPeakOutsideEveryFeatureIsAStray() {
        SampleEstimates study =
                Steps.study(10, sample -> new double[] {5 + (sample % 2 == 0 ? 0.02 : -0.02), 6 + 0.3 * sample});
        FittedFeature feature = new FittedFeature(
                Members.certain(IntStream.range(0, 10).map(sample -> 2 * sample).toArray()), study, Steps.PRIORS);
        Priors learned = PriorLearning.learn(List.of(feature), study, Steps.PRIORS);
        // Ten strays and one more, in ten runs of 10 min.
        assertEquals(0.11, learned.strayRate(), 1e-12);
        assertEquals(0.02 * Math.sqrt(10 / 9.0), learned.timeSpread(), 0.002);
    }
}
