package org.gcaligner.core.consensus.internal.fit;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class SeedingTest {
    private static int features(Function<SampleEstimates, Seeding> seeding) {
        // Each sample comes 0.2 min after the one before, so the last lies more than two windows from the first.
        SampleEstimates study = Steps.study(12, sample -> Steps.times(time -> time + 0.2 * sample));
        return seeding.apply(study)
                .found(Steps.PRIORS, DriftPrior.vague(Steps.PRIORS), Progress.NONE)
                .size();
    }

    @Test
    public void smallStepsBridgeADriftThatIsWiderThanTheWindow() {
        assertEquals(
                14,
                features(study -> Seeding.tracking(study, IntStream.range(0, 12).toArray())));
        assertTrue(features(Seeding::richestFirst) > 14);
    }
}
