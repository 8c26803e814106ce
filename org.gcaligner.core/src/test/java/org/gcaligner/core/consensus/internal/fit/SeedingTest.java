package org.gcaligner.core.consensus.internal.fit;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class SeedingTest {
    private static int features(boolean tracking) {
        // Each sample comes 0.2 min after the one before, so the last lies more than two windows from the first.
        SampleEstimates study = Steps.study(12, sample -> Steps.times(time -> time + 0.2 * sample));
        return new Seeding(study, IntStream.range(0, 12).toArray(), tracking)
                .found(Steps.PRIORS, DriftPrior.vague(Steps.PRIORS), Progress.NONE)
                .size();
    }

    @Test
    public void smallStepsBridgeADriftThatIsWiderThanTheWindow() {
        assertEquals(14, features(true));
        assertTrue(features(false) > 14);
    }
}
