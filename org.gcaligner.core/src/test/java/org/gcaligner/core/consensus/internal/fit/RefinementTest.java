package org.gcaligner.core.consensus.internal.fit;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Random;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.study.Options;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class RefinementTest {
    /** Peaks 0.1 to 0.3 min apart. In every other sample all come 0.3 min later, and the twentieth 0.04 min later still. */
    private static double[] times(int sample) {
        Random gaps = new Random(1);
        Random noise = new Random(sample);
        double[] times = new double[70];
        double time = 0;
        for (int i = 0; i < times.length; i++) {
            time += 0.1 + 0.2 * gaps.nextDouble();
            times[i] = time + sample % 2 * (i == 19 ? 0.34 : 0.3) + 0.002 * noise.nextGaussian();
        }
        return times;
    }

    @Test
    public void aCompoundThatDriftsUnlikeItsNeighboursStaysWhole() {
        List<SamplePeaks> samples = Steps.study(20, RefinementTest::times).peaks.samples;
        Model founded = Founding.found(samples, new Options(Double.POSITIVE_INFINITY, true, true, true), Progress.NONE);
        Model model = Refinement.settled(Refinement.rough(founded, samples, Progress.NONE), samples, Progress.NONE);
        assertEquals(70, model.views().template.features.length);
        // The founding began fifteen times as wide.
        assertEquals(0.002, model.priors().timeSpread(), 0.001);
    }
}
