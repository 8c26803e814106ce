package org.gcaligner.core.consensus.internal.batches;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class LocatorTest {
    private static final Locator LOCATOR =
            new Locator(Steps.template(Steps.times(time -> time)), DriftPrior.vague(Steps.PRIORS));

    @Test
    public void aStretchedSampleIsPutOnTheFeaturesScale() {
        Locator.Placement placement =
                LOCATOR.place(Steps.sample(0, Steps.times(time -> 1.15 * time)), List.of(TimeScale.SAME));
        assertTrue(placement.fits());
        assertArrayEquals(Steps.times(time -> time), placement.sample().time(), 0.05);
    }

    @Test
    public void aRunWithOtherCompoundsDoesNotFit() {
        assertFalse(LOCATOR.place(
                        Steps.sample(0, new Random(1).doubles(14, 1, 9).sorted().toArray()), List.of(TimeScale.SAME))
                .fits());
    }
}
